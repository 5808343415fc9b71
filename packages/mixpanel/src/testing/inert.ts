// What the stand-in accepts and does not simulate, so that an app which calls it still runs.

const ignore: (...args: unknown[]) => void = () => {};
const settle = async (): Promise<void> => {};

export const inertMethods = {
  add_hook: ignore,
  remove_hook: ignore,
  name_tag: ignore,
  track_links: ignore,
  track_forms: ignore,
  start_batch_senders: ignore,
  stop_batch_senders: ignore,
  start_session_recording: ignore,
  stop_session_recording: ignore,
  pause_session_recording: ignore,
  resume_session_recording: ignore,
  get_session_recording_properties: (): object => ({}),
  get_session_replay_url: (): null => null,
  /** Every flag has its fallback. */
  flags: {
    are_flags_ready: (): boolean => true,
    load_flags: settle,
    when_ready: settle,
    update_context: settle,
    get_all_variants: async (): Promise<Map<string, unknown>> => new Map(),
    get_all_variants_sync: (): Map<string, unknown> => new Map(),
    get_variant: async <T>(_flag: string, fallback: T): Promise<T> => fallback,
    get_variant_sync: <T>(_flag: string, fallback: T): T => fallback,
    get_variant_value: async <T>(_flag: string, fallback: T): Promise<T> => fallback,
    get_variant_value_sync: <T>(_flag: string, fallback: T): T => fallback,
    is_enabled: async (_flag: string, fallback = false): Promise<boolean> => fallback,
    is_enabled_sync: (_flag: string, fallback = false): boolean => fallback,
  },
};
