package dev.thrush.report;

/**
 * What a phase knew when it gave a diagnostic, in a form that quick fixes can use. Each phase
 * declares its own records.
 */
public interface Detail {
  Detail NONE = new Detail() {};
}
