package dev.thrush.syntax.tree;

import dev.thrush.source.Span;
import java.util.List;

/**
 * Operands and operators in source order, before fixities are known (Haskell Report 10.6).
 *
 * @param operators one fewer than the operands
 * @param negations the spans of prefix minus signs, each of which stands before the first operand
 *     that follows it; only expressions have any
 */
public record Chain<T extends Node>(List<T> operands, List<T> operators, List<Span> negations) {}
