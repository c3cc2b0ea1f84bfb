package marker.compiler.bridge

import java.{util => ju}
import marker.compiler.Bridge
import marker.protocol.code.{BinaryFile, Compilation, Problem, Source, Syntax}
import scala.reflect.internal.util.BatchSourceFile
import scala.reflect.io.{AbstractFile, VirtualDirectory}
import scala.tools.nsc.{Global, Settings}
import scala.tools.nsc.reporters.StoreReporter

/** Drives Scala 2.12 and 2.13. Each compilation gets a new Global, so no symbol passes from one submission to the next. */
final class ScalaBridge(classPath: String) extends Bridge {

  private val parseErrors = new StoreReporter

  private lazy val outline: Outline = {
    val settings = newSettings()
    settings.Yrangepos.value = true
    val global = new Global(settings, parseErrors)
    global.phase = new global.Run().parserPhase
    new Outline(global)
  }

  override def parse(text: String): Syntax = {
    parseErrors.reset()
    outline.of(new BatchSourceFile("Parsed.scala", text), () => problemsIn(parseErrors))
  }

  override def compile(sources: ju.List[Source]): Compilation = {
    val settings = newSettings()
    val output = new VirtualDirectory("output", None)
    settings.outputDirs.setSingleOutput(output)
    val errors = new StoreReporter
    val global = new FactFindingGlobal(settings, errors)
    val files = List.tabulate(sources.size)(sources.get).map(source => new BatchSourceFile(source.name, source.text))
    new global.Run().compileSources(files)
    val problems = problemsIn(errors)
    if (problems.isEmpty) new Compilation(problems, Lists.of(filesIn(output, "")), global.uses, global.members)
    else new Compilation(problems, Lists.of(Nil), Lists.of(Nil), Lists.of(Nil))
  }

  private def newSettings(): Settings = {
    val settings = new Settings
    settings.classpath.value = classPath
    settings.nowarn.value = true
    settings.maxerrs.value = -1
    // A REPL only warns of these features, so students use them without the import.
    settings.processArgumentString("-language:postfixOps,implicitConversions,higherKinds,existentials,reflectiveCalls")
    settings
  }

  private def problemsIn(reporter: StoreReporter): ju.List[Problem] =
    Lists.of(reporter.infos.toList.filter(_.severity == reporter.ERROR).map { error =>
      if (error.pos.isDefined) new Problem(error.pos.source.file.name, error.pos.point, error.msg)
      else new Problem("", -1, error.msg)
    })

  private def filesIn(folder: AbstractFile, prefix: String): List[BinaryFile] =
    folder.iterator.toList.sortBy(_.name).flatMap { file =>
      if (file.isDirectory) filesIn(file, s"$prefix${file.name}/")
      else List(new BinaryFile(prefix + file.name, file.toByteArray))
    }
}

/** 2.12 and 2.13 keep their converters in different packages. */
private object Lists {
  def of[A](items: List[A]): ju.List[A] = {
    val list = new ju.ArrayList[A]
    items.foreach(item => list.add(item))
    list
  }
}
