package dev.thrush.library;

import dev.thrush.types.Export;
import dev.thrush.types.ModuleId;

/** A module from which a name can be imported. */
public record Exporter(ModuleId module, Export export) {}
