import type { Entities } from '../entities';
import { accountForProperties } from './account';
import { readCodeCatalog, readEmbeddedPlan } from './code-catalog';
import { Document } from './document';
import { outline } from './outline';
import { readBlocks } from './read-blocks';
import { reportSightings } from './sightings';
import { weigh } from './weigh';

/** Reads a document's tables, headings and lists of events. False if it has none. */
export function readMarkdown(file: string, text: string, entities: Entities): boolean {
  const blocks = outline(text);
  const document = new Document(file, entities);
  readBlocks(blocks, document);
  const verdict = weigh(document.mentions(), blocks);
  document.withdraw(verdict.strays);
  document.readPostponed();
  const isEmbedded = !document.events.size && readEmbeddedPlan(document);
  if (!document.events.size && !isEmbedded) readCodeCatalog(document);
  document.finish();
  reportSightings(blocks, document, verdict);
  accountForProperties(blocks, document);
  return isEmbedded || document.events.size > 0;
}
