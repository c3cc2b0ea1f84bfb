package marker.compiler.bridge

import dotty.tools.dotc.ast.tpd
import dotty.tools.dotc.core.Annotations.Annotation
import dotty.tools.dotc.core.Contexts.Context
import dotty.tools.dotc.core.Flags
import dotty.tools.dotc.core.Symbols.*
import dotty.tools.dotc.core.Types.*
import scala.collection.mutable

/**
 * Describes all of a submission that the compilation of some other code can depend on: what that code names, what is
 * implicit, and whatever their types lead to. Two submissions with one description give that code the same class files.
 * It errs towards saying too much, which costs only time. Inline definitions are beyond it, since their bodies count.
 */
private final class Api(otherCode: String)(using Context) {
  private val named: Set[String] = Api.Name.findAllIn(otherCode).toSet ++ Api.NamedByTheCompiler
  private val reached = mutable.Set.empty[Symbol]
  private val waiting = mutable.Queue.empty[Symbol]
  private var complete = true

  /** Nothing if there is a kind of type or class that it cannot vouch for. */
  def of(trees: List[tpd.Tree]): Option[String] = {
    inSight(trees.flatMap(topLevel)).foreach(reach)
    val lines = List.newBuilder[String]
    while waiting.nonEmpty do lines += describe(waiting.dequeue())
    Option.when(complete)(lines.result().mkString("\n"))
  }

  private def topLevel(tree: tpd.Tree): List[Symbol] = tree match {
    case tpd.PackageDef(_, statements) => statements.flatMap(topLevel)
    case definition: tpd.MemberDef     => List(definition.symbol)
    case _                             => Nil
  }

  /** Leaves out the helpers, in which students differ most. */
  private def inSight(symbols: List[Symbol]): List[Symbol] =
    symbols
      .filter { symbol =>
        val stem = symbol.name.toString.takeWhile(_ != '$')
        named(stem) || symbol.isOneOf(Flags.GivenOrImplicit | Flags.ExtensionMethod) || symbol.isPackageObject ||
        !(symbol.is(Flags.Private) || Api.Name.matches(stem))
      }
      .sortBy(_.name.toString)

  /** The symbol's name, having seen to it that it is described if it is the submission's. */
  private def reach(symbol: Symbol): String = {
    val submitted = symbol.exists && !symbol.is(Flags.Package) && symbol.enclosingPackageClass == defn.EmptyPackageClass
    if submitted && reached.add(symbol) then waiting.enqueue(symbol)
    if !symbol.exists then "none" else s"${if symbol.isType then "type" else "term"} `${symbol.fullName}`"
  }

  private def describe(symbol: Symbol): String = {
    val annotations = symbol.annotations.filter(_.symbol != defn.TailrecAnnot).map(annotation(_, Nil))
    val info = if symbol.isClass then classOf(symbol.asClass) else typeOf(symbol.info, Nil)
    s"${reach(symbol)} of ${reach(symbol.owner)} ${symbol.flags} ${reach(symbol.privateWithin)} $annotations $info"
  }

  private def classOf(symbol: ClassSymbol): String = {
    // Whether an inner class keeps its outer object depends on its body.
    complete &&= symbol.isStatic
    val onlyHoldsNames =
      symbol.is(Flags.Module, butNot = Flags.Case) && symbol.owner.is(Flags.Package) && !symbol.linkedClass.exists
    val members = if onlyHoldsNames then inSight(symbol.info.decls.toList) else symbol.info.decls.toList
    val types = (symbol.givenSelfType :: symbol.classInfo.declaredParents).map(typeOf(_, Nil))
    s"$types ${reach(symbol.linkedClass)} ${members.map(reach)}"
  }

  private def annotation(annotation: Annotation, binders: List[Type]): String =
    s"@${typeOf(annotation.tree.tpe, binders)}${annotation.arguments.map(_.show)}"

  private def typeOf(tpe: Type, binders: List[Type]): String = {
    def all(types: Type*): String = types.map(typeOf(_, binders)).mkString("(", ", ", ")")
    tpe match {
      case _ if isStandardAlias(tpe) && (tpe.dealias ne tpe) => typeOf(tpe.dealias, binders)
      case NoType | NoPrefix                                 => tpe.toString
      case name: NamedType if name.symbol.exists =>
        if name.symbol.isStatic then reach(name.symbol) else s"${all(name.prefix)}.${reach(name.symbol)}"
      case self: ThisType          => s"this ${reach(self.cls)}"
      case applied: AppliedType    => s"applied${all((applied.tycon :: applied.args)*)}"
      case byName: ExprType        => s"=>${all(byName.resType)}"
      case constant: ConstantType  => s"constant ${constant.value.tag} ${constant.value.show}"
      case either: OrType          => s"or ${either.isSoft}${all(either.tp1, either.tp2)}"
      case both: AndType           => s"and${all(both.tp1, both.tp2)}"
      case bounds: TypeBounds      => s"${bounds.getClass.getName}${all(bounds.lo, bounds.hi)}"
      case noted: AnnotatedType    => s"${all(noted.parent)}${annotation(noted.annot, binders)}"
      case parameter: ParamRef     => s"parameter ${binders.indexWhere(_ eq parameter.binder)} ${parameter.paramNum}"
      case method: MethodOrPoly =>
        val parts = (method.resType :: method.paramInfos).map(typeOf(_, method :: binders))
        s"method ${method.isImplicitMethod} ${method.isContextualMethod} ${method.isInstanceOf[PolyType]} ${method.paramNames}$parts"
      case _ =>
        complete = false
        "?"
    }
  }

  /** A `List` that is written and one that is inferred differ by such an alias. */
  private def isStandardAlias(tpe: Type): Boolean = tpe match {
    case applied: AppliedType => isStandardAlias(applied.tycon)
    case name: TypeRef => name.symbol.isAliasType && Api.HoldersOfAliases(name.symbol.owner.fullName.toString)
    case _             => false
  }
}

private object Api {
  private val Name: scala.util.matching.Regex = "[A-Za-z][A-Za-z0-9_]*".r

  private val HoldersOfAliases: Set[String] = Set("scala.Predef$", "scala.package$")

  /** What calls, patterns, `for` and interpolation turn into. */
  private val NamedByTheCompiler: Set[String] =
    ("apply update unapply unapplySeq get isEmpty length lengthCompare drop toSeq map flatMap withFilter filter foreach " +
      "selectDynamic applyDynamic applyDynamicNamed updateDynamic Fields StringContext scala").split(" ").toSet
}
