package dev.thrush.check.constraint;

import dev.thrush.syntax.tree.Expression;
import dev.thrush.types.Type;
import java.util.List;

/**
 * A function with its arguments, as messages speak of it. An infix operator is the function of its
 * operands.
 *
 * @param type the function's type before it is instantiated
 */
public record Call(Expression whole, Expression function, Type type, List<Expression> arguments) {}
