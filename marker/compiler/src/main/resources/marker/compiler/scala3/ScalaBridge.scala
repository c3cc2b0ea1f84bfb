package marker.compiler.bridge

import dotty.tools.dotc.{CompilationUnit, Compiler, Run}
import dotty.tools.dotc.core.Contexts.{Context, ContextBase, FreshContext}
import dotty.tools.dotc.core.MacroClassLoader
import dotty.tools.dotc.core.Phases.Phase
import dotty.tools.dotc.parsing.Parsers
import dotty.tools.dotc.reporting.{Diagnostic, HideNonSensicalMessages, Reporter, UniqueMessagePositions}
import dotty.tools.dotc.util.SourceFile
import dotty.tools.io.{AbstractFile, Directory, PlainDirectory, VirtualDirectory}
import java.nio.file.Files
import java.{util => ju}
import marker.compiler.{Bridge, ClassFile, Compilation, Member, Problem, Source, Syntax, Use}
import scala.annotation.tailrec
import scala.jdk.CollectionConverters.*
import scala.util.Try

/** Drives Scala 3. Each compilation gets a new context, so no symbol passes from one submission to the next. */
final class ScalaBridge(classPath: String) extends Bridge {

  private lazy val parsing: Context = {
    val root = newContext()
    new Compiler().newRun(using root).runContext
  }

  override def parse(text: String): Syntax = {
    val errors = new Errors
    val source = SourceFile.virtual("Parsed.scala", text)
    val unit = CompilationUnit(source, mustExist = false)(using parsing)
    given Context = parsing.fresh.setReporter(errors).setCompilationUnit(unit)
    // The parser trips over its own assertions on some junk, which is then a syntax error like any other.
    val tree = Try(new Parsers.Parser(source).parse())
    if tree.isFailure then errors.found.add(new Problem(source.name, 0, "the parser cannot read this"))
    if errors.found.isEmpty then new Syntax(errors.found, Outline.statements(tree.get), Outline.constructs(tree.get))
    else new Syntax(errors.found, ju.List.of(), ju.List.of())
  }

  /** A macro is loaded from the output by path, so code that defines one is compiled again, on disk. */
  override def compile(sources: ju.List[Source]): Compilation =
    compileTo(new VirtualDirectory("output"), sources)
      .orElse(compileTo(new PlainDirectory(Directory(Files.createTempDirectory("classes"))), sources))
      .get

  private def compileTo(output: AbstractFile, sources: ju.List[Source]): Option[Compilation] = {
    val errors = new Errors
    val uses = new ju.ArrayList[Use]
    val members = new ju.ArrayList[Member]
    val root = newContext().setReporter(errors)
    root.setSetting(root.settings.outputDir, output)
    MacroClassLoader.init(root)
    val compiler = new Compiler {
      override protected def frontendPhases: List[List[Phase]] =
        super.frontendPhases.flatMap(group =>
          if group.exists(_.phaseName == "typer") then List(group, List(new Facts(uses, members))) else List(group)
        )
    }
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
    run.compileSources(sources.asScala.toList.map(source => SourceFile.virtual(source.name, source.text)))
    Option.when(finish(run)) {
      if errors.found.isEmpty then new Compilation(errors.found, filesIn(output, "").asJava, uses, members)
      else new Compilation(errors.found, ju.List.of(), ju.List.of(), ju.List.of())
    }
  }

  private def newContext(): FreshContext = {
    val context = new ContextBase().initialCtx.fresh
    context.setSetting(context.settings.classpath, classPath)
    // The search for imports to suggest takes seconds, and what it finds depends on the machine's speed.
    context.setSetting(context.settings.XimportSuggestionTimeout, 0)
    context.setSetting(context.settings.color, "never")
    context.setSetting(context.settings.silentWarnings, true)
  }

  private def filesIn(folder: AbstractFile, prefix: String): List[ClassFile] =
    folder.iterator.toList.sortBy(_.name).flatMap { file =>
      if file.isDirectory then filesIn(file, s"$prefix${file.name}/")
      else List(new ClassFile(prefix + file.name, file.toByteArray))
    }
}

private final class Errors extends Reporter with UniqueMessagePositions with HideNonSensicalMessages {
  val found: ju.List[Problem] = new ju.ArrayList

  override def doReport(diagnostic: Diagnostic)(using Context): Unit = diagnostic match {
    case error: Diagnostic.Error =>
      val place = error.pos.nonInlined
      if place.exists then found.add(new Problem(place.source.file.name, place.point, error.message))
      else found.add(new Problem("", -1, error.message))
    case _ =>
  }
}
