package marker.compiler.bridge

import java.{util => ju}
import marker.protocol.code.{Compilation, Source}
import scala.collection.mutable
import scala.jdk.CollectionConverters.*

/** The checks are most of a small compilation. This keeps what came of them, for each [[Api]] that they have met. */
private final class CompiledChecks {
  private val byTextAndApi = mutable.Map.empty[String, mutable.Map[String, Compilation]]

  /** False the first time, so that checks which are compiled only once cost nothing more. */
  def recur(checks: Source): Boolean = {
    if byTextAndApi.size + byTextAndApi.values.map(_.size).sum > CompiledChecks.MostKept then byTextAndApi.clear()
    val known = byTextAndApi.contains(checks.text)
    byTextAndApi.getOrElseUpdate(checks.text, mutable.Map.empty)
    known
  }

  /** What compiling the submission together with the checks would give. */
  def addedTo(alone: Compilation, checks: Source, api: String): Option[Compilation] =
    byTextAndApi(checks.text).get(api).map { kept =>
      def both[A](first: ju.List[A], second: ju.List[A]): List[A] = first.asScala.toList ++ second.asScala
      new Compilation(
        alone.problems,
        both(alone.files, kept.files).sortBy(_.path).asJava,
        both(alone.uses, kept.uses).asJava,
        both(alone.members, kept.members).asJava
      )
    }

  /** Keeps only the checks' share of `together`: nothing of the submission's. */
  def keep(together: Compilation, alone: Compilation, checks: Source, api: String): Unit = {
    val submitted = alone.files.asScala.map(_.path).toSet
    byTextAndApi(checks.text)(api) = new Compilation(
      ju.List.of(),
      together.files.asScala.filterNot(file => submitted(file.path)).asJava,
      together.uses.asScala.filter(_.file == checks.name).asJava,
      together.members.asScala.filter(_.file == checks.name).asJava
    )
  }
}

private object CompiledChecks {
  private val MostKept: Int = 200

  /** The marker's name for them. No submission depends on this file, which comes last. */
  val FileName: String = "MarkerChecks.scala"
}
