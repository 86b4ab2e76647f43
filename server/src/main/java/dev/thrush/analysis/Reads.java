package dev.thrush.analysis;

import dev.thrush.types.Environment;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The questions that a task asked and the answers that it got, which are all it depends on. */
final class Reads {
  static final Reads NONE = new Reads(Map.of());

  private final Question[] questions;
  private final @Nullable Object[] answers;

  Reads(Map<Question, @Nullable Object> answered) {
    questions = new Question[answered.size()];
    answers = new Object[answered.size()];
    int index = 0;
    for (Map.Entry<Question, @Nullable Object> entry : answered.entrySet()) {
      questions[index] = entry.getKey();
      answers[index++] = entry.getValue();
    }
  }

  List<Question> questions() {
    return Arrays.asList(questions);
  }

  /** Whether an environment gives answers that cannot be told from the recorded ones. */
  boolean holdIn(Environment environment) {
    for (int index = 0; index < questions.length; index++) {
      if (!Sameness.of(answers[index], questions[index].askOf(environment))) {
        return false;
      }
    }
    return true;
  }
}
