package dev.thrush.cli;

import dev.thrush.report.Severity;

/** The colours of the text report. */
enum Palette {
  PLAIN,
  ANSI;

  String strong(String text) {
    return paint("1", text);
  }

  String margin(String text) {
    return paint("1;34", text);
  }

  String of(Severity severity, String text) {
    return paint(
        switch (severity) {
          case ERROR -> "1;31";
          case WARNING -> "1;33";
          case INFO, HINT -> "1;36";
        },
        text);
  }

  private String paint(String attributes, String text) {
    return this == PLAIN ? text : "\u001b[" + attributes + "m" + text + "\u001b[0m";
  }
}
