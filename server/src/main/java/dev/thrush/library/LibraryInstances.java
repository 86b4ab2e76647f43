package dev.thrush.library;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.library.catalogue.LibraryPackage;
import dev.thrush.library.format.PackReader;
import dev.thrush.types.ClassInstance;
import dev.thrush.types.CompleteSet;
import dev.thrush.types.FamilyInstance;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The libraries' part of an {@link Environment}'s instances, for one set of imports. */
public final class LibraryInstances {
  private final List<LibraryPackage> packages;
  private final Set<ModuleId> orphanModules;
  private final Libraries libraries;
  private final Map<Question, List<ClassInstance>> instances = new ConcurrentHashMap<>();
  private final Map<Question, List<FamilyInstance>> familyInstances = new ConcurrentHashMap<>();
  private final Map<Name, List<CompleteSet>> completeSets = new ConcurrentHashMap<>();
  private final Map<Name, List<PackReader>> readersByClass = new ConcurrentHashMap<>();
  private volatile @Nullable List<PackReader> readers;

  private record Question(Name subject, @Nullable Name key) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Question question
          && subject.equals(question.subject)
          && Objects.equals(key, question.key);
    }

    @Override
    public int hashCode() {
      return subject.hashCode() * 31 + Objects.hashCode(key);
    }
  }

  LibraryInstances(
      List<LibraryPackage> packages, Set<ModuleId> orphanModules, Libraries libraries) {
    this.packages = packages;
    this.orphanModules = orphanModules;
    this.libraries = libraries;
  }

  /** See {@link Environment#instances}. */
  public List<ClassInstance> instances(Name className, @Nullable Name key) {
    var question = new Question(className, key);
    List<ClassInstance> known = instances.get(question);
    if (known != null) {
      return known;
    }
    List<ClassInstance> found = new ArrayList<>();
    for (PackReader reader : readersWithInstancesOf(className)) {
      reader.addInstances(className, key, orphanModules, found);
    }
    return keep(instances, question, found);
  }

  /** See {@link Environment#familyInstances}. */
  public List<FamilyInstance> familyInstances(Name family, @Nullable Name key) {
    var question = new Question(family, key);
    List<FamilyInstance> known = familyInstances.get(question);
    if (known != null) {
      return known;
    }
    List<FamilyInstance> found = new ArrayList<>();
    for (PackReader reader : readersFor(family)) {
      reader.addFamilyInstances(family, key, found);
    }
    return keep(familyInstances, question, found);
  }

  /** See {@link Environment#completeSets}. */
  public List<CompleteSet> completeSets(Name pattern) {
    List<CompleteSet> known = completeSets.get(pattern);
    if (known != null) {
      return known;
    }
    List<CompleteSet> found = new ArrayList<>();
    for (PackReader reader : readers()) {
      reader.addCompleteSets(pattern, found);
    }
    return keep(completeSets, pattern, found);
  }

  private List<PackReader> readersWithInstancesOf(Name className) {
    List<PackReader> known = readersByClass.get(className);
    if (known != null) {
      return known;
    }
    List<PackReader> found = new ArrayList<>();
    for (PackReader reader : readersFor(className)) {
      if (reader.mayHaveInstancesOf(className)) {
        found.add(reader);
      }
    }
    return keep(readersByClass, className, found);
  }

  /** Syntax such as a quotation can call for a class whose package no import leads to. */
  private List<PackReader> readersFor(Name subject) {
    LibraryPackage home = libraries.packages().ownerOf(subject.module());
    PackReader own =
        home == null || packages.contains(home) || libraries.isShadowed(home)
            ? null
            : libraries.readerOf(home);
    if (own == null) {
      return readers();
    }
    List<PackReader> all = new ArrayList<>(readers());
    all.add(own);
    return all;
  }

  private List<PackReader> readers() {
    List<PackReader> opened = readers;
    if (opened == null) {
      opened = new ArrayList<>();
      for (LibraryPackage each : packages) {
        PackReader reader = libraries.readerOf(each);
        if (reader != null) {
          opened.add(reader);
        }
      }
      readers = opened;
    }
    return opened;
  }

  private static <K, V> List<V> keep(Map<K, List<V>> answers, K question, List<V> found) {
    List<V> answer = List.copyOf(found);
    return requireNonNullElse(answers.putIfAbsent(question, answer), answer);
  }
}
