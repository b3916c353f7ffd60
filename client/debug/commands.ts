/** The commands that act on the debug session. */
import * as vscode from "vscode";
import type { Snapshot } from "../../runtime/src/kernel";
import { Request } from "../../server/src/debug/protocol";
import { DEBUG_TYPE } from "./launching";

function activeSession(): vscode.DebugSession | undefined {
  const session = vscode.debug.activeDebugSession;
  return session?.type === DEBUG_TYPE ? session : undefined;
}

/** Gives undefined after telling the user why the request failed. */
export async function ask<Answer>(
  request: Request,
  body?: object,
  session: vscode.DebugSession | undefined = activeSession(),
): Promise<Answer | undefined> {
  try {
    if (!session) throw new Error("Start debugging an Ada program first, with F5.");
    return await session.customRequest(request, body);
  } catch (error) {
    void vscode.window.showWarningMessage((error as Error).message);
    return undefined;
  }
}

export async function nextEvent(): Promise<void> {
  await ask(Request.NextEvent);
}

async function pickReadyTask(): Promise<number | undefined> {
  const snapshot = await ask<Snapshot>(Request.Snapshot);
  if (!snapshot) return undefined;
  const ready = snapshot.tasks.filter(({ status }) => status === "ready");
  const items = ready.map(({ id, name, state }) => ({ id, label: name, description: state }));
  const placeHolder = items.length > 0 ? "The task to run next" : "No other task is ready to run";
  return (await vscode.window.showQuickPick(items, { placeHolder }))?.id;
}

/** The tree passes an item with `taskId`. The call stack passes the thread's number, or a context that ends with it. */
export async function runTaskNext(...given: unknown[]): Promise<void> {
  const named = given.map((item) => {
    const { taskId, threadId } = Object(item) as { taskId?: number; threadId?: string };
    return typeof item === "number" ? item : (taskId ?? Number(/\d+$/.exec(threadId ?? "")?.[0]));
  });
  const threadId = named.find(Boolean) ?? (await pickReadyTask());
  if (threadId !== undefined) await ask(Request.RunTaskNext, { threadId });
}

export async function copyReplayToken(ofEndedSession: string | undefined): Promise<void> {
  const usesEnded = ofEndedSession && !activeSession();
  const token = usesEnded ? ofEndedSession : (await ask<{ token: string }>(Request.ReplayToken))?.token;
  if (!token) return;
  await vscode.env.clipboard.writeText(token);
  void vscode.window.showInformationMessage(
    `Copied ${token}. Give it to "run --replay", or as "replay" in launch.json.`,
  );
}

export async function fireInterrupt(given?: unknown): Promise<void> {
  const validateInput = (text: string): string | undefined => (/^\d+$/.test(text) ? undefined : "Give a whole number.");
  const prompt = "The Interrupt_Id of the interrupt to fire";
  const answer = typeof given === "number" ? given : await vscode.window.showInputBox({ prompt, validateInput });
  if (answer !== undefined) await ask(Request.FireInterrupt, { interrupt: Number(answer) });
}

export async function askForInput(session: vscode.DebugSession): Promise<void> {
  const prompt = "The program reads a line. Escape ends its input.";
  const line = await vscode.window.showInputBox({ prompt, ignoreFocusOut: true });
  await ask(Request.Input, { text: line === undefined ? null : `${line}\n` }, session);
}
