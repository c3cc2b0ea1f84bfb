package marker.compiler.bridge

import java.{util => ju}
import marker.protocol.code.{Member, Use}
import scala.tools.nsc.{Global, Phase, Settings, SubComponent}
import scala.tools.nsc.reporters.Reporter

/** A compiler with one more phase, straight after the typer, that records resolved names and the types of members. */
private final class FactFindingGlobal(settings0: Settings, reporter0: Reporter) extends Global(settings0, reporter0) {
  val uses: ju.List[Use] = new ju.ArrayList
  val members: ju.List[Member] = new ju.ArrayList

  override protected def computeInternalPhases(): Unit = {
    super.computeInternalPhases()
    addToPhasesSet(facts, "record facts for the marker")
  }

  private object facts extends SubComponent {
    override val global: FactFindingGlobal.this.type = FactFindingGlobal.this
    override val phaseName: String = "markerFacts"
    override val runsAfter: List[String] = List("typer")
    override val runsBefore: List[String] = List("superaccessors")
    override val runsRightAfter: Option[String] = None

    override def newPhase(previous: Phase): Phase = new StdPhase(previous) {
      override def apply(unit: CompilationUnit): Unit = new Recorder(unit.source.file.name).traverse(unit.body)
    }
  }

  private final class Recorder(file: String) extends Traverser {
    override def traverse(tree: Tree): Unit = tree match {
      case _: Import                                                 =>
      case written: TypeTree                                         => Option(written.original).foreach(traverse)
      case definition: ValOrDefDef if isMember(definition) =>
        members.add(memberOf(definition))
        super.traverse(tree)
      case _: RefTree =>
        val symbol = tree.symbol
        if (symbol != null && symbol != NoSymbol && !symbol.hasPackageFlag && tree.pos.isDefined && tree.tpe != null) {
          val own = currentRun.compiles(symbol)
          val result = tree.tpe.finalResultType.dealiasWiden.typeSymbol
          val ofObject = symbol.owner.isModuleClass
          if (!own || symbol.owner.isClass)
            uses.add(new Use(file, tree.pos.point, nameOf(symbol), nameOf(result), ofObject, !symbol.isImplicit, own))
        }
        super.traverse(tree)
      case _ => super.traverse(tree)
    }

    /** A val appears as its field, and a lazy val as its getter or its field, depending on the version. */
    private def isMember(definition: ValOrDefDef): Boolean = {
      val symbol = definition.symbol
      symbol.owner.isClass && !symbol.isConstructor && !symbol.isSynthetic && definition.pos.isDefined &&
      (!symbol.isAccessor || symbol.isLazy)
    }

    private def memberOf(definition: ValOrDefDef): Member = {
      val symbol = definition.symbol
      val parameters = symbol.paramss.flatten.map(p => new Member.Parameter(p.decodedName, p.tpe.toString))
      val result = symbol.info.finalResultType.widen.toString
      new Member(file, definition.pos.point, nameOf(symbol.owner), symbol.decodedName.trim, Lists.of(parameters), result)
    }
  }

  private def nameOf(symbol: Symbol): String =
    if (symbol == NoSymbol) ""
    else
      symbol.ownerChain.reverse
        .filterNot(owner => owner.isEffectiveRoot || owner.isPackageObjectOrClass)
        .map(_.decodedName.trim)
        .mkString(".")
}
