import { type AtlasData, QUESTIONS } from '../../data/atlas-data.js';
import { decodeMessage, encodeMessage } from '../../data/wire.js';

/** Asks the server of `gsub view`, whose address has its token. */
export function servedData(address: string): AtlasData {
  const { origin, search } = new URL(address);
  async function ask(question: string, given: unknown[]): Promise<unknown> {
    const response = await fetch(`${origin}/ask/${question}${search}`, {
      method: 'POST',
      body: encodeMessage(given),
    }).catch(() => {
      throw new Error(
        'The server does not answer. Start gsub view again, and open the address that it prints.',
      );
    });
    if (!response.ok) throw new Error(await response.text());
    return decodeMessage(new Uint8Array(await response.arrayBuffer()));
  }
  const methods = QUESTIONS.map((question) => [question, (...given: unknown[]) => ask(question, given)]);
  return Object.fromEntries(methods) as AtlasData;
}
