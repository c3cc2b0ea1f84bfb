package marker.compiler.bridge

import dotty.tools.dotc.{CompilationUnit, Compiler}
import dotty.tools.dotc.core.Contexts.Context
import dotty.tools.dotc.parsing.Parsers
import dotty.tools.dotc.reporting.{Diagnostic, HideNonSensicalMessages, Reporter, UniqueMessagePositions}
import dotty.tools.dotc.util.SourceFile
import dotty.tools.io.{Directory, PlainDirectory, VirtualDirectory}
import java.nio.file.Files
import java.{util => ju}
import marker.compiler.Bridge
import marker.protocol.code.{Compilation, Problem, Source, Syntax}
import scala.jdk.CollectionConverters.*
import scala.util.Try

/**
 * Drives Scala 3. Reading the library's symbols is most of a small compilation, so plain code is first tried in a session
 * that has them already. Only a success counts there: every error comes from a new session, as if nothing had gone before.
 */
final class ScalaBridge(classPath: String) extends Bridge {

  /** Code without these stays in the empty package, runs no macro, and does not change how the library is read. */
  private val signsOfReach: List[String] = List("package", "inline", "macro", "quoted", "experimental", "\\" + "u")

  /** It has compiled only plain code, and has forgotten it. */
  private var warm: Option[Session] = None

  private val compiledChecks = new CompiledChecks

  private lazy val parsing: Context = {
    val root = Session.newContext(classPath)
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

  override def compile(sources: ju.List[Source]): Compilation = {
    val all = sources.asScala.toList
    if all.exists(source => signsOfReach.exists(source.text.contains)) then compileAnew(new Session(classPath), all)
    else
      (all match {
        case submitted :+ checks if checks.name == CompiledChecks.FileName && compiledChecks.recur(checks) =>
          withKeptChecks(submitted, checks)
        case _ => if warm.isEmpty then None else compileWarm(all, None).map(_.compilation)
      }).getOrElse {
        val session = new Session(classPath)
        val compilation = compileAnew(session, all)
        if (warm.isEmpty || compilation.succeeded) && session.forget() then warm = Some(session)
        compilation
      }
  }

  private def withKeptChecks(submitted: List[Source], checks: Source): Option[Compilation] =
    compileWarm(submitted, Some(checks.text)).flatMap { alone =>
      alone.api.flatMap(compiledChecks.addedTo(alone.compilation, checks, _)).orElse {
        val together = compileWarm(submitted :+ checks, None).map(_.compilation)
        for compilation <- together; api <- alone.api do compiledChecks.keep(compilation, alone.compilation, checks, api)
        together
      }
    }

  /** Nothing unless it succeeds. */
  private def compileWarm(sources: List[Source], apiFor: Option[String]): Option[Session.Outcome] = {
    val session = warm.getOrElse(new Session(classPath))
    val outcome = Try(session.compile(sources, inMemory, apiFor)).toOption.flatten
    warm = Option.when(outcome.nonEmpty && session.forget())(session)
    outcome.filter(_.compilation.succeeded)
  }

  /** A macro is loaded from the output by path, so code that calls one of its own is compiled again, on disk. */
  private def compileAnew(session: Session, sources: List[Source]): Compilation = {
    def onDisk = new PlainDirectory(Directory(Files.createTempDirectory("classes")))
    session.compile(sources, inMemory, None).orElse(new Session(classPath).compile(sources, onDisk, None)).get.compilation
  }

  private def inMemory: VirtualDirectory = new VirtualDirectory("output")
}

private final class Errors extends Reporter with UniqueMessagePositions with HideNonSensicalMessages {
  val found: ju.List[Problem] = new ju.ArrayList

  /** False after an error that might lie in a library, where it would be reported only once. */
  var allEveryday: Boolean = true

  override def doReport(diagnostic: Diagnostic)(using Context): Unit = diagnostic match {
    case error: Diagnostic.Error =>
      allEveryday &&= Errors.Everyday(error.msg.errorId.toString)
      val place = error.pos.nonInlined
      if place.exists then found.add(new Problem(place.source.file.name, place.point, error.message))
      else found.add(new Problem("", -1, error.message))
    case _ =>
  }
}

private object Errors {
  private val Everyday: Set[String] =
    Set("TypeMismatchID", "MissingIdentID", "NotAMemberID", "MissingArgumentID", "NoMatchingOverloadID")
}
