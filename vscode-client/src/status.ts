import * as vscode from "vscode";

const LOOKS = {
  starting: { icon: "sync~spin", words: "is starting" },
  running: { icon: "check", words: "is running" },
  stopped: { icon: "error", words: "is not running" },
};

/** The status bar's item, which shows the server's state while a Haskell file is in front. */
export class Status implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem("thrush", vscode.StatusBarAlignment.Right);
  private readonly listener: vscode.Disposable;

  constructor(selector: vscode.DocumentSelector) {
    this.item.name = "Thrush";
    this.item.command = "thrush.showCommands";
    const follow = (editor: vscode.TextEditor | undefined) => {
      if (editor !== undefined && vscode.languages.match(selector, editor.document) > 0) {
        this.item.show();
      } else {
        this.item.hide();
      }
    };
    this.listener = vscode.window.onDidChangeActiveTextEditor(follow);
    follow(vscode.window.activeTextEditor);
  }

  show(state: keyof typeof LOOKS, reason?: string): void {
    this.item.text = `$(${LOOKS[state].icon}) Thrush`;
    this.item.tooltip = reason ?? `Thrush ${LOOKS[state].words}`;
    this.item.backgroundColor =
      state === "stopped" ? new vscode.ThemeColor("statusBarItem.errorBackground") : undefined;
  }

  dispose(): void {
    this.listener.dispose();
    this.item.dispose();
  }
}
