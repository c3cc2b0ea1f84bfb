package marker.compiler.bridge

import java.{util => ju}
import marker.protocol.code.{Construct, Problem, Span, Statement, Syntax}
import marker.protocol.code.Statement.Kind
import scala.collection.mutable.ListBuffer
import scala.reflect.internal.util.SourceFile
import scala.tools.nsc.Global

/** Reads Scala 2's syntax. Its parser desugars as it goes, so statements are recorded while it reads them. */
private final class Outline(val global: Global) {
  import global.{Kind => _, _}

  def of(source: SourceFile, problems: () => ju.List[Problem]): Syntax = {
    val parser = new RecordingParser(new CompilationUnit(source))
    val tree = parser.parse()
    if (!problems().isEmpty) new Syntax(problems(), Lists.of(Nil), Lists.of(Nil))
    else new Syntax(problems(), Lists.of(inPackages(tree, parser.recorded.toList)), Lists.of(constructs(tree)))
  }

  private final class RecordingParser(unit: CompilationUnit) extends syntaxAnalyzer.UnitParser(unit) {
    var recorded: ListBuffer[Statement] = ListBuffer.empty

    override def topStat: PartialFunction[Int, List[Tree]] = recording(super.topStat)

    override def templateStat: PartialFunction[Int, List[Tree]] = recording(super.templateStat)

    /** A body's first expression is read without `templateStat`, in case it turns out to be a self type. */
    override def expr(location: syntaxAnalyzer.Location): Tree =
      if (location == syntaxAnalyzer.InTemplate) record(List(super.expr(location))).head else super.expr(location)

    private def recording(read: PartialFunction[Int, List[Tree]]): PartialFunction[Int, List[Tree]] = {
      case token if read.isDefinedAt(token) => record(read(token))
    }

    private def record(read: => List[Tree]): List[Tree] = {
      val start = in.offset
      val siblings = recorded
      recorded = ListBuffer.empty
      val trees = read
      val members = recorded.toList
      recorded = siblings
      recorded += statementOf(trees, new Span(start, in.lastOffset), members)
      trees
    }
  }

  private def statementOf(trees: List[Tree], span: Span, members: List[Statement]): Statement = {
    def of(kind: Kind, names: List[Any], body: List[Statement] = Nil): Statement =
      new Statement(kind, Lists.of(names.map(_.toString)), span, Lists.of(body))
    trees.headOption match {
      case Some(PackageDef(name, _))  => of(Kind.PACKAGE, List(name), members)
      case Some(_: Import)            => of(Kind.IMPORT, Nil)
      case Some(module: ModuleDef)    => of(Kind.OBJECT, List(module.name.decoded), members)
      case Some(definition: ClassDef) => of(Kind.CLASS, List(definition.name.decoded), members)
      case Some(definition: TypeDef)  => of(Kind.TYPE, List(definition.name.decoded))
      case Some(definition: DefDef)   => of(Kind.DEF, List(definition.name.decoded))
      case Some(_: ValDef) =>
        of(Kind.VAL, trees.collect { case value: ValDef if !value.mods.isSynthetic => value.name.decoded })
      case _ => of(Kind.EXPRESSION, Nil)
    }
  }

  /** The parser reads the package clauses at the top of a file without `topStat`. */
  private def inPackages(tree: Tree, statements: List[Statement]): List[Statement] = tree match {
    case PackageDef(Ident(nme.EMPTY_PACKAGE_NAME), body) =>
      body.headOption.map(first => inPackages(first, statements)).getOrElse(statements)
    case PackageDef(name, body) if tree.pos.isRange && statements.forall(_.span.start > tree.pos.start) =>
      val (inside, after) = statements.partition(_.span.start < tree.pos.end)
      val members = body.headOption.map(first => inPackages(first, inside)).getOrElse(inside)
      val span = new Span(tree.pos.start, tree.pos.end)
      new Statement(Kind.PACKAGE, Lists.of(List(name.toString)), span, Lists.of(members)) :: after
    case _ => statements
  }

  private def constructs(root: Tree): List[Construct] = {
    def at(kind: Construct.Kind, tree: Tree): List[Construct] =
      if (tree.pos.isDefined) List(new Construct(kind, Lists.of(List(new Span(tree.pos.point, tree.pos.point))))) else Nil
    def over(kind: Construct.Kind, trees: List[Tree]): List[Construct] =
      if (trees.isEmpty || trees.exists(tree => tree.isEmpty || !tree.pos.isOpaqueRange)) Nil
      else List(new Construct(kind, Lists.of(trees.map(tree => new Span(tree.pos.start, tree.pos.end)))))
    root.collect {
      case value: ValDef if value.mods.isMutable && !value.mods.isSynthetic => at(Construct.Kind.VAR, value)
      case tree: Return                                                     => at(Construct.Kind.RETURN, tree)
      case tree: LabelDef                                                   => at(Construct.Kind.WHILE, tree)
      case If(condition, _, _)  => over(Construct.Kind.CONDITION, List(condition))
      case CaseDef(_, guard, _) => over(Construct.Kind.CONDITION, List(guard))
      case Apply(_, arguments)  => over(Construct.Kind.ARGUMENTS, arguments)
    }.flatten
  }
}
