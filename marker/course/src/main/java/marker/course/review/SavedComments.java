package marker.course.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import marker.common.AtomicFiles;
import marker.common.BadInputException;
import marker.common.DecodedText;
import marker.common.Digest;
import marker.common.Reasons;
import marker.common.yaml.YamlMap;
import marker.common.yaml.YamlValue;
import marker.course.action.Action;
import marker.course.action.Actions;
import marker.course.action.Author;
import marker.course.action.Kind;
import marker.course.action.Scope;
import marker.course.action.Standing;
import marker.course.hand.BankComment;
import marker.course.hand.GroupComment;
import marker.course.ledger.Ledger;
import marker.course.report.Marks;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** The file comments.yaml beside a scheme, which carries its group comments and its bank to another year. */
public final class SavedComments {
    public static final String FILE_NAME = "comments.yaml";

    private static final Author FILE = new Author(FILE_NAME, "");

    /** What the file said of one comment when it was last read, so that only an edit of the file replaces staff's. */
    record Read(String digest) {
        static final Kind<Read> KIND = new Kind<>("saved-comment", Read.class);
    }

    private final Map<Scope, GroupComment> groups = new LinkedHashMap<>();
    private final Map<Scope, BankComment> bank = new LinkedHashMap<>();
    private final String assignment;

    private SavedComments(String assignment) {
        this.assignment = assignment;
    }

    /** {@code scheme} is an assignment's folder, or its assignment.yaml. */
    public static Path fileBeside(Path scheme) {
        return Files.isDirectory(scheme) ? scheme.resolve(FILE_NAME) : scheme.resolveSibling(FILE_NAME);
    }

    /** Empty if the scheme has none. A course's own file of that name does not start as ours does, and is left alone. */
    public static Optional<SavedComments> read(Path scheme, String assignment) {
        Path file = fileBeside(scheme);
        return Files.isRegularFile(file) && isOurs(file) ? Optional.of(parse(file, assignment)) : Optional.empty();
    }

    /** Records what is new or edited in the file, and withdraws what has been taken out of it. */
    public void addTo(Ledger ledger) {
        Actions actions = ledger.actions();
        actions.atomically(() -> {
            groups.forEach((scope, comment) -> adopt(actions, GroupComment.KIND, scope, comment));
            bank.forEach((scope, comment) -> adopt(actions, BankComment.KIND, scope, comment));
            actions.standing().of(GroupComment.KIND, assignment, "").stream()
                    .filter(action -> action.author().equals(FILE) && !groups.containsKey(action.scope()))
                    .forEach(action -> adopt(
                            actions,
                            GroupComment.KIND,
                            action.scope(),
                            action.content().withdrawn()));
            return true;
        });
    }

    /** Returns how many comments the file then has. It keeps those that only the file had. */
    public static int write(Path scheme, MarkedAssignment assignment) throws IOException {
        Path file = fileBeside(scheme);
        if (Files.exists(file) && !isOurs(file)) {
            throw new BadInputException(file + " is not a file of saved comments. Move it away, and save again.");
        }
        read(scheme, assignment.id()).ifPresent(saved -> saved.addTo(assignment.ledger()));
        Standing standing = assignment.standing();
        List<Map<String, Object>> groups = GroupComment.allIn(standing, assignment.id()).stream()
                .map(SavedComments::fields)
                .toList();
        List<Map<String, Object>> bank = standing.all(BankComment.KIND, assignment.id()).stream()
                .filter(action -> !action.content().retired())
                .map(SavedComments::fields)
                .toList();
        Map<String, Object> whole = new LinkedHashMap<>();
        whole.put("format", 1);
        whole.put("groups", groups);
        whole.put("bank", bank);
        DumperOptions options = new DumperOptions();
        options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        options.setDereferenceAliases(true);
        options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
        AtomicFiles.write(
                file,
                ("# Saved by `marker review`. You may edit `text`, `mark` and `deduct`, and delete entries.\n"
                                + new Yaml(options).dump(whole))
                        .getBytes(UTF_8));
        parse(file, assignment.id()).addTo(assignment.ledger());
        return groups.size() + bank.size();
    }

    private static boolean isOurs(Path file) {
        try {
            return Pattern.compile("(?m)^(groups|bank):")
                    .matcher(DecodedText.of(Files.readAllBytes(file)).text())
                    .find();
        } catch (IOException e) {
            throw new BadInputException("Cannot read " + file + ": " + Reasons.of(e), e);
        }
    }

    private static SavedComments parse(Path file, String assignment) {
        YamlMap yaml = YamlValue.read(file).map("format", "groups", "bank");
        yaml.requireFormat(1);
        SavedComments saved = new SavedComments(assignment);
        for (YamlValue item : itemsOf(yaml, "groups")) {
            YamlMap each = item.map("task", "example", "text", "mark", "out-of", "signature", "in-feedback");
            GroupComment comment = new GroupComment(
                    each.required("task", "1").text(),
                    each.required("signature", "3f2a").text(),
                    each.items("in-feedback").stream().map(YamlValue::text).toList(),
                    each.required("text", "Check the empty list.").text(),
                    each.get("mark").map(YamlValue::decimal).orElse(null),
                    each.required("out-of", "2").decimal(),
                    each.get("example").map(YamlValue::anyText).orElse(""));
            if (comment.mark() != null && comment.mark().compareTo(comment.outOf()) > 0) {
                throw item.error("`mark` is more than `out-of`; lower it");
            }
            saved.groups.put(GroupComment.scope(assignment, comment.task(), comment.signature()), comment);
        }
        for (YamlValue item : itemsOf(yaml, "bank")) {
            YamlMap each = item.map("id", "text", "task", "deduct");
            BankComment comment = new BankComment(
                    each.required("text", "Name this number.").text(),
                    each.get("deduct")
                            .map(deduct -> each.required("task", "design").text())
                            .orElse(""),
                    each.get("deduct").map(YamlValue::decimal).orElse(BigDecimal.ZERO),
                    false);
            saved.bank.put(
                    new Scope(
                            assignment,
                            "",
                            each.get("id").map(YamlValue::text).orElseGet(() -> CommentBank.idOf(comment))),
                    comment);
        }
        return saved;
    }

    /** Deleting a list's last entry leaves its key with no value. */
    private static List<YamlValue> itemsOf(YamlMap yaml, String key) {
        return yaml.items(key).stream()
                .filter(item -> item.isMap() || !item.anyText().isBlank())
                .toList();
    }

    private static <T extends Record> void adopt(Actions actions, Kind<T> kind, Scope scope, T comment) {
        Read read = new Read(new Digest()
                .add(comment.toString())
                .add(comment instanceof GroupComment group ? group.inFeedback().toString() : "")
                .hex());
        if (actions.standing().content(Read.KIND, scope).filter(read::equals).isEmpty()) {
            actions.recordIfChanged(kind, scope, comment, FILE);
            actions.record(Read.KIND, scope, read, FILE);
        }
    }

    private static Map<String, Object> fields(GroupComment comment) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("task", comment.task());
        fields.put("example", comment.example());
        fields.put("text", comment.text());
        Optional.ofNullable(comment.mark()).ifPresent(mark -> fields.put("mark", Marks.text(mark)));
        fields.put("out-of", Marks.text(comment.outOf()));
        fields.put("signature", comment.signature());
        fields.put("in-feedback", new ArrayList<>(comment.inFeedback()));
        return fields;
    }

    private static Map<String, Object> fields(Action<BankComment> action) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("id", action.scope().subject());
        fields.put("text", action.content().text());
        if (!action.content().task().isEmpty()) {
            fields.put("task", action.content().task());
            fields.put("deduct", Marks.text(action.content().deduction()));
        }
        return fields;
    }
}
