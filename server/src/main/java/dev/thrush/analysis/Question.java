package dev.thrush.analysis;

import static java.util.Objects.requireNonNull;

import dev.thrush.types.Environment;
import dev.thrush.types.Name;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Something that a task asked of its environment. */
record Question(Topic topic, @Nullable Name subject, @Nullable Name key) {
  /** One for each method of {@link Environment}. */
  enum Topic {
    ENTITY,
    INSTANCES,
    FAMILY_INSTANCES,
    COMPLETE_SETS,
    HIDDEN_INSTANCES,
    IN_SCOPE,
    DEFAULT_TYPES
  }

  @Nullable Object askOf(Environment environment) {
    return switch (topic) {
      case ENTITY -> environment.entity(requireNonNull(subject));
      case INSTANCES -> environment.instances(requireNonNull(subject), key);
      case FAMILY_INSTANCES -> environment.familyInstances(requireNonNull(subject), key);
      case COMPLETE_SETS -> environment.completeSets(requireNonNull(subject));
      case HIDDEN_INSTANCES -> environment.mayHideInstances();
      case IN_SCOPE -> environment.isInScope(requireNonNull(subject));
      case DEFAULT_TYPES -> environment.defaultTypes();
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Question question
        && topic == question.topic
        && Objects.equals(subject, question.subject)
        && Objects.equals(key, question.key);
  }

  @Override
  public int hashCode() {
    return (Objects.hashCode(subject) * 31 + Objects.hashCode(key)) * 7 + topic.hashCode();
  }
}
