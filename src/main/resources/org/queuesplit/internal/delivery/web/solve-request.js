import { parameters } from "./corrections.js";

export class TokenNeededError extends Error {}

const UNREACHABLE = "The server cannot be reached. Check that queuesplit serve is running, and try again.";

/**
 * Sends a workbook to the server, and reads the lines that come back.
 * @param {{name: string, body: Blob, corrections: Correction[], token: string, signal: AbortSignal}} request
 * @param {(text: string) => void} onProgress
 * @returns {Promise<Answer>}
 */
export async function requestAnswer({ name, body, corrections, token, signal }, onProgress) {
  const response = await fetch(`answer?${new URLSearchParams([["name", name], ...parameters(corrections)])}`, {
    method: "POST",
    headers: token ? { Authorization: `Bearer ${token}` } : {},
    body,
    signal,
  }).catch(() => Promise.reject(new Error(UNREACHABLE)));
  if (response.status === 401) {
    throw new TokenNeededError();
  }
  if (!response.ok || !response.body) {
    // Anything but plain text comes from a proxy.
    const isOurs = response.headers.get("Content-Type")?.startsWith("text/plain");
    throw new Error(isOurs ? await response.text() : `The server answered with status ${response.status}.`);
  }
  for await (const line of lines(response.body)) {
    if ("plans" in line) {
      return line;
    }
    if ("failure" in line) {
      throw new Error(line.failure);
    }
    onProgress(line.progress);
  }
  throw new Error(UNREACHABLE);
}

/**
 * @param {ReadableStream<Uint8Array>} body
 * @returns {AsyncGenerator<AnswerLine>}
 */
async function* lines(body) {
  const reader = body.getReader();
  const decoder = new TextDecoder();
  let rest = "";
  while (true) {
    const { value } = await reader.read().catch(() => Promise.reject(new Error(UNREACHABLE)));
    if (!value) {
      return;
    }
    const parts = decoder.decode(value, { stream: true }).split("\n");
    parts[0] = rest + parts[0];
    rest = parts.pop() ?? "";
    yield* parts.map((part) => JSON.parse(part));
  }
}
