package dev.thrush.ide.fix;

/** The scale on which proposals are ranked. A rule adds a little for distance from the error. */
final class Cost {
  /** The phase that found the error named this cure. */
  static final int HINTED = 10;

  /** A well-known mistake whose shape has been recognised. */
  static final int RECOGNISED = 22;

  /** A slip of the hand: one lexeme too many, too few or out of place. */
  static final int SLIP = 36;

  /** A change of meaning that the types call for. */
  static final int LIKELY = 50;

  /** One of several changes that would do, or one that is far from the error. */
  static final int GUESS = 70;

  /** It drops something that the author wrote. */
  static final int LAST_RESORT = 90;

  private Cost() {}
}
