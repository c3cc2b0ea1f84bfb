package marker.compiler.bridge

import dotty.tools.dotc.ast.tpd.*
import dotty.tools.dotc.core.Contexts.{Context, ctx}
import dotty.tools.dotc.core.Flags
import dotty.tools.dotc.core.Phases.Phase
import dotty.tools.dotc.core.Symbols.*
import dotty.tools.dotc.core.Types.Type
import java.{util => ju}
import marker.protocol.code.{Member, Use}
import scala.jdk.CollectionConverters.*

/** Runs straight after the typer, and records resolved names and the types of members. */
private final class Facts(uses: ju.List[Use], members: ju.List[Member]) extends Phase {

  override def phaseName: String = "markerFacts"

  override def isCheckable: Boolean = false

  override def run(using Context): Unit = {
    val source = ctx.compilationUnit.source
    val file = source.file.name
    val traverser = new TreeTraverser {
      override def traverse(tree: Tree)(using Context): Unit = tree match {
        case _: Import                                            =>
        case definition: ValOrDefDef if isEnumPlumbing(definition) =>
        case definition: ValOrDefDef =>
          if isMember(definition.symbol) then members.add(memberOf(file, definition))
          traverseChildren(tree)
        case reference: RefTree =>
          val symbol = reference.symbol
          if symbol.exists && !symbol.is(Flags.Package) && tree.span.exists then {
            val result = tree.tpe.widen.finalResultType.widenDealias.typeSymbol
            val own = symbol.isDefinedInCurrentRun
            if !own || symbol.owner.isClass then
              val ofObject = symbol.owner.is(Flags.ModuleClass)
              uses.add(new Use(file, tree.span.point, nameOf(symbol), nameOf(result), ofObject, !tree.span.isZeroExtent, own))
          }
          traverseChildren(tree)
        case _ => traverseChildren(tree)
      }
    }
    traverser.traverse(ctx.compilationUnit.tpdTree)
  }

  /** An enum keeps its cases in an array that its author never wrote. */
  private def isEnumPlumbing(definition: ValOrDefDef)(using Context): Boolean =
    definition.symbol.is(Flags.Synthetic) && Set("$values", "values", "fromOrdinal")(definition.name.toString)

  private def isMember(symbol: Symbol)(using Context): Boolean =
    symbol.exists && symbol.owner.isClass && !symbol.isConstructor && !symbol.isOneOf(Flags.Synthetic | Flags.Module) &&
      !symbol.name.toString.contains("$")

  private def memberOf(file: String, definition: ValOrDefDef)(using Context): Member = {
    val parameters = definition match {
      case method: DefDef => method.termParamss.flatten.map(p => new Member.Parameter(p.name.toString, codeOf(p.tpt.tpe)))
      case _              => Nil
    }
    val owner = nameOf(definition.symbol.owner)
    new Member(file, definition.span.point, owner, definition.name.toString, parameters.asJava, codeOf(definition.tpt.tpe))
  }

  private def codeOf(tpe: Type)(using Context): String = tpe.widen.stripAnnots.show

  private def nameOf(symbol: Symbol)(using Context): String =
    if !symbol.exists then ""
    else
      symbol.ownersIterator.toList.reverse
        .filterNot(owner => owner.isEffectiveRoot || owner.isPackageObject)
        .map(_.name.toString.stripSuffix("$"))
        .mkString(".")
}
