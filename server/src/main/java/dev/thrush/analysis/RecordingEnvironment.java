package dev.thrush.analysis;

import static java.util.Objects.requireNonNull;

import dev.thrush.types.ClassInstance;
import dev.thrush.types.CompleteSet;
import dev.thrush.types.Entity;
import dev.thrush.types.Environment;
import dev.thrush.types.FamilyInstance;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Notes what one task reads. A library's entities are left out, since they never change. */
final class RecordingEnvironment implements Environment {
  private final ModuleEnvironment environment;
  private final Map<Question, @Nullable Object> answers = new HashMap<>();

  RecordingEnvironment(ModuleEnvironment environment) {
    this.environment = environment;
  }

  Reads reads() {
    return answers.isEmpty() ? Reads.NONE : new Reads(answers);
  }

  @Override
  public @Nullable Entity entity(Name name) {
    Entity entity = environment.entity(name);
    if (entity == null || environment.imports().isInWorkspace(name.module())) {
      answers.put(new Question(Question.Topic.ENTITY, name, null), entity);
    }
    return entity;
  }

  @Override
  public List<ClassInstance> instances(Name className, @Nullable Name key) {
    return list(new Question(Question.Topic.INSTANCES, className, key));
  }

  @Override
  public List<FamilyInstance> familyInstances(Name family, @Nullable Name key) {
    return list(new Question(Question.Topic.FAMILY_INSTANCES, family, key));
  }

  @Override
  public List<CompleteSet> completeSets(Name pattern) {
    return list(new Question(Question.Topic.COMPLETE_SETS, pattern, null));
  }

  @Override
  public boolean mayHideInstances() {
    return Boolean.TRUE.equals(ask(new Question(Question.Topic.HIDDEN_INSTANCES, null, null)));
  }

  @Override
  public boolean isInScope(Name name) {
    return Boolean.TRUE.equals(ask(new Question(Question.Topic.IN_SCOPE, name, null)));
  }

  @Override
  public @Nullable List<Type> defaultTypes() {
    List<Type> types = environment.defaultTypes();
    answers.put(new Question(Question.Topic.DEFAULT_TYPES, null, null), types);
    return types;
  }

  @SuppressWarnings("unchecked") // Each topic has one type of answer.
  private <T> List<T> list(Question question) {
    return (List<T>) requireNonNull(ask(question));
  }

  private @Nullable Object ask(Question question) {
    Object answer = answers.get(question);
    if (answer == null) {
      answer = question.askOf(environment);
      answers.put(question, answer);
    }
    return answer;
  }
}
