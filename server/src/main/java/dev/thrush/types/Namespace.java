package dev.thrush.types;

/** The kinds of name that never clash with each other (Haskell Report 1.4). */
public enum Namespace {
  VARIABLE,
  CONSTRUCTOR,
  TYPE,
  TYPE_VARIABLE
}
