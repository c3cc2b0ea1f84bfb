package marker.compiler.bridge

import dotty.tools.dotc.{CompilationUnit, Compiler}
import dotty.tools.dotc.core.Contexts.{Context, ContextBase, FreshContext}
import dotty.tools.dotc.core.Phases.Phase
import dotty.tools.dotc.parsing.Parsers
import dotty.tools.dotc.reporting.{Diagnostic, HideNonSensicalMessages, Reporter, UniqueMessagePositions}
import dotty.tools.dotc.util.SourceFile
import dotty.tools.io.{AbstractFile, VirtualDirectory}
import java.{util => ju}
import marker.compiler.{Bridge, ClassFile, Compilation, Problem, Source, Syntax}
import scala.jdk.CollectionConverters.*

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
    val tree = new Parsers.Parser(source).parse()
    if errors.found.isEmpty then new Syntax(errors.found, Outline.statements(tree), Outline.constructs(tree))
    else new Syntax(errors.found, ju.List.of(), ju.List.of())
  }

  override def compile(sources: ju.List[Source]): Compilation = {
    val errors = new Errors
    val output = new VirtualDirectory("output")
    val facts = new Facts
    val root = newContext().setReporter(errors)
    root.setSetting(root.settings.outputDir, output)
    val compiler = new Compiler {
      override protected def frontendPhases: List[List[Phase]] =
        super.frontendPhases.flatMap(group =>
          if group.exists(_.phaseName == "typer") then List(group, List(facts)) else List(group)
        )
    }
    val run = compiler.newRun(using root)
    run.compileSources(sources.asScala.toList.map(source => SourceFile.virtual(source.name, source.text)))
    if errors.found.isEmpty then new Compilation(errors.found, filesIn(output, "").asJava, facts.uses, facts.members)
    else new Compilation(errors.found, ju.List.of(), ju.List.of(), ju.List.of())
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
