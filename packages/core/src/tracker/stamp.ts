import type { Call, CallBody, PageContext } from '../contract/call';
import { pageContext, uuid } from '../environment';

/** Makes a call of a body, with the id, time, user and page of this moment. Null is no page. */
export function stamp(
  body: CallBody,
  userId?: string,
  context: PageContext | null | undefined = pageContext(),
): Call {
  const call = { id: uuid(), timestamp: Date.now(), ...body } as Call;
  if (userId) call.userId ??= userId;
  if (context) call.context = context;
  return call;
}
