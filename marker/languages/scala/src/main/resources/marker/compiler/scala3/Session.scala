package marker.compiler.bridge

import dotty.tools.dotc.{Compiler, Run}
import dotty.tools.dotc.core.Contexts.{Context, ContextBase, FreshContext, atPhase, ctx}
import dotty.tools.dotc.core.{MacroClassLoader, Phases}
import dotty.tools.dotc.core.Phases.Phase
import dotty.tools.dotc.core.Scopes.MutableScope
import dotty.tools.dotc.core.Symbols.*
import dotty.tools.dotc.util.SourceFile
import dotty.tools.io.AbstractFile
import java.{util => ju}
import marker.protocol.code.{BinaryFile, Compilation, Member, Source, Use}
import scala.annotation.tailrec
import scala.jdk.CollectionConverters.*

/** A compiler with a table of symbols of its own. */
private final class Session(classPath: String) {
  private val uses = new ju.ArrayList[Use]
  private val members = new ju.ArrayList[Member]
  private val base = Session.newContext(classPath)

  private val compiler = new Compiler {
    override protected def frontendPhases: List[List[Phase]] =
      super.frontendPhases.flatMap(group =>
        if group.exists(_.phaseName == "typer") then List(group, List(new Facts(uses, members))) else List(group)
      ) :+ List(new ApiPhase)
  }

  private var apiWantedFor: Option[String] = None
  private var api: Option[String] = None

  /** The last phase in which types are still as other code sees them. */
  private final class ApiPhase extends Phase {
    override def phaseName: String = "markerApi"

    override def isCheckable: Boolean = false

    override def run(using Context): Unit =
      if ctx.compilationUnit eq ctx.run.units.last then
        api = apiWantedFor.flatMap(new Api(_).of(ctx.run.units.map(_.tpdTree)))
  }

  private var compilations = 0

  /** The last run, if all that the empty package holds after it is what it compiled. */
  private var forgettable: Option[Run] = None

  /** Nothing if the code calls a macro of its own and the output is not on disk. */
  def compile(sources: List[Source], output: AbstractFile, apiFor: Option[String]): Option[Session.Outcome] = {
    val errors = new Errors
    val root = base.fresh.setReporter(errors)
    root.setSetting(root.settings.outputDir, output)
    MacroClassLoader.init(root)
    uses.clear()
    members.clear()
    apiWantedFor = apiFor
    api = None
    compilations += 1
    @tailrec def finish(run: Run): Boolean =
      if !errors.found.isEmpty || run.suspendedUnits.isEmpty then true
      else if output.isVirtual then false
      else {
        val waiting = run.suspendedUnits.toList
        waiting.foreach(_.suspended = false)
        val next = compiler.newRun(using root)
        next.compileUnits(waiting)
        finish(next)
      }
    val run = compiler.newRun(using root)
    val startedEmpty = emptyPackage(using run.runContext).isEmpty
    run.compileSources(sources.map(source => SourceFile.virtual(source.name, source.text)))
    forgettable = Option.when(startedEmpty && run.suspendedUnits.isEmpty && errors.allEveryday)(run)
    Option.when(finish(run)) {
      val compilation =
        if errors.found.isEmpty then
          new Compilation(errors.found, filesIn(output, "").asJava, ju.List.copyOf(uses), ju.List.copyOf(members))
        else new Compilation(errors.found, ju.List.of(), ju.List.of(), ju.List.of())
      Session.Outcome(compilation, api)
    }
  }

  /** Removes every symbol from the empty package. False if this session must not be used again. */
  def forget(): Boolean = compilations < Session.MostCompilations && forgettable.exists { run =>
    given Context = run.runContext
    val scope = emptyPackage
    for symbol <- scope.toList do scope.unlink(symbol, symbol.originalName)
    // An inner class is entered late, under the name that flattening gave it.
    for symbol <- scope.toList do scope.unlink(symbol, atPhase(Phases.flattenPhase.next)(symbol.name))
    scope.isEmpty
  }

  private def emptyPackage(using Context): MutableScope = defn.EmptyPackageClass.info.decls.openForMutations

  private def filesIn(folder: AbstractFile, prefix: String): List[BinaryFile] =
    folder.iterator.toList.sortBy(_.name).flatMap { file =>
      if file.isDirectory then filesIn(file, s"$prefix${file.name}/")
      else List(new BinaryFile(prefix + file.name, file.toByteArray))
    }
}

private object Session {

  /** With the sources' [[Api]], if it was asked for and there is one. */
  final case class Outcome(compilation: Compilation, api: Option[String])

  /** The library's symbols keep the runs that read them alive, so a session's memory grows. */
  val MostCompilations: Int = 100

  def newContext(classPath: String): FreshContext = {
    val context = new ContextBase().initialCtx.fresh
    context.setSetting(context.settings.classpath, classPath)
    // The search for imports to suggest takes seconds, and what it finds depends on the machine's speed.
    context.setSetting(context.settings.XimportSuggestionTimeout, 0)
    context.setSetting(context.settings.color, "never")
    context.setSetting(context.settings.silentWarnings, true)
  }
}
