// This module takes the place of `mixpanel-browser`, so it has that module's exports and, like
// it, one instance.
import { createStandIn } from './stand-in';

const standIn = createStandIn();

export type { ConsentMethods } from './consent';
export type { EventMethods } from './events';
export type { GroupId, GroupMethods } from './groups';
export type { IdentityMethods } from './identity';
export type { People, Update } from './people';
export type { InertMethods, MixpanelStandIn } from './stand-in';
export type { DaysOrOptions, SuperPropertyMethods } from './super-properties';
export const { recorder, resetMixpanel } = standIn;
export default standIn.mixpanel;

// For `import * as mixpanel` and `require`.
export const {
  add_group,
  add_hook,
  alias,
  clear_opt_in_out_tracking,
  disable,
  enable,
  flags,
  get_config,
  get_distinct_id,
  get_group,
  get_property,
  get_session_recording_properties,
  get_session_replay_url,
  has_opted_in_tracking,
  has_opted_out_tracking,
  identify,
  init,
  name_tag,
  opt_in_tracking,
  opt_out_tracking,
  pause_session_recording,
  people,
  push,
  register,
  register_once,
  remove_group,
  remove_hook,
  reset,
  resume_session_recording,
  set_config,
  set_group,
  start_batch_senders,
  start_session_recording,
  stop_batch_senders,
  stop_session_recording,
  time_event,
  track,
  track_forms,
  track_links,
  track_pageview,
  track_with_groups,
  unregister,
} = standIn.mixpanel;
