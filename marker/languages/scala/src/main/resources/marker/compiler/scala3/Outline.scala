package marker.compiler.bridge

import dotty.tools.dotc.ast.untpd
import dotty.tools.dotc.ast.untpd.*
import dotty.tools.dotc.core.Contexts.Context
import dotty.tools.dotc.core.Flags
import dotty.tools.dotc.core.StdNames.nme
import java.{util => ju}
import marker.protocol.code.{Construct, Span, Statement}
import marker.protocol.code.Statement.Kind
import scala.jdk.CollectionConverters.*

/** Reads Scala 3's untyped trees. */
private object Outline {

  def statements(tree: Tree)(using Context): ju.List[Statement] = tree match {
    case PackageDef(Ident(nme.EMPTY_PACKAGE), body) => all(body)
    case _                                          => all(List(tree))
  }

  def constructs(root: Tree)(using Context): ju.List[Construct] = {
    val found = new ju.ArrayList[Construct]
    def add(kind: Construct.Kind, trees: List[Tree]): Unit =
      if trees.nonEmpty && trees.forall(tree => !tree.isEmpty && tree.span.exists) then
        found.add(new Construct(kind, trees.map(spanOf).asJava))
    def visit(any: Any): Unit = any match {
      case tree: Tree @unchecked =>
        tree match {
          case value: ValDef if value.mods.is(Flags.Mutable)    => add(Construct.Kind.VAR, List(tree))
          case PatDef(mods, _, _, _) if mods.is(Flags.Mutable) => add(Construct.Kind.VAR, List(tree))
          case _: Return                                        => add(Construct.Kind.RETURN, List(tree))
          case _: WhileDo                                       => add(Construct.Kind.WHILE, List(tree))
          case choice: If                                       => add(Construct.Kind.CONDITION, List(choice.cond))
          case branch: CaseDef                                  => add(Construct.Kind.CONDITION, List(branch.guard))
          case call: Apply                                      => add(Construct.Kind.ARGUMENTS, call.args)
          case untpd.Tuple(items)                               => add(Construct.Kind.ARGUMENTS, items)
          case _                                                =>
        }
        // By fields, so that a kind of tree that a later compiler adds is entered too.
        tree.productIterator.foreach(visit)
      case trees: List[?] => trees.foreach(visit)
      case _              =>
    }
    visit(root)
    found
  }

  private def all(trees: List[Tree])(using Context): ju.List[Statement] =
    trees.filter(tree => !tree.isEmpty && tree.span.exists).map(statement).asJava

  private def statement(tree: Tree)(using Context): Statement = {
    def of(kind: Kind, names: List[Any], members: List[Tree] = Nil): Statement =
      new Statement(kind, names.map(_.toString).asJava, spanOf(tree), all(members))
    tree match {
      case PackageDef(name, body)                             => of(Kind.PACKAGE, List(pathOf(name)), body)
      case _: Import | _: Export                              => of(Kind.IMPORT, Nil)
      case member: MemberDef if member.mods.isEnumCase        => of(Kind.ENUM_CASE, List(member.name))
      case PatDef(mods, cases, _, _) if mods.isEnumCase       => of(Kind.ENUM_CASE, cases.flatMap(namesIn))
      case PatDef(_, patterns, _, _)                          => of(Kind.VAL, patterns.flatMap(namesIn))
      case ModuleDef(name, template)                          => of(Kind.OBJECT, List(name), template.body)
      case definition @ TypeDef(name, template: Template) =>
        of(if definition.mods.isEnumClass then Kind.ENUM else Kind.CLASS, List(name), template.body)
      case TypeDef(name, _)       => of(Kind.TYPE, List(name))
      case definition: DefDef     => of(Kind.DEF, List(definition.name))
      case definition: ValDef     => of(Kind.VAL, List(definition.name))
      case ExtMethods(_, methods) => of(Kind.EXTENSION, Nil, methods)
      case _                      => of(Kind.EXPRESSION, Nil)
    }
  }

  private def pathOf(tree: Tree): String = tree match {
    case Select(qualifier, name) => s"${pathOf(qualifier)}.$name"
    case Ident(name)             => name.toString
    case _                       => ""
  }

  private def namesIn(pattern: Tree): List[String] = pattern match {
    case Ident(name) if name != nme.WILDCARD => List(name.toString)
    case Bind(name, inner)                   => name.toString :: namesIn(inner)
    case Typed(inner, _)                     => namesIn(inner)
    case Parens(inner)                       => namesIn(inner)
    case untpd.Tuple(items)                  => items.flatMap(namesIn)
    case Apply(_, items)                     => items.flatMap(namesIn)
    case InfixOp(left, _, right)             => namesIn(left) ++ namesIn(right)
    case _                                   => Nil
  }

  private def spanOf(tree: Tree): Span = new Span(tree.span.start, tree.span.end)
}
