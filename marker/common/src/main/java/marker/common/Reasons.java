package marker.common;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Collection;

/** Says why something failed, without a stack trace. */
public final class Reasons {
    private Reasons() {}

    public static String of(Throwable failure) {
        if (failure instanceof UncheckedIOException && failure.getCause() != null) {
            return of(failure.getCause());
        }
        String message = failure.getMessage();
        if (failure instanceof AccessDeniedException) {
            return message + ": permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return message + ": no such file or folder";
        }
        if (failure instanceof FileAlreadyExistsException || failure instanceof NotDirectoryException) {
            return message + ": a file with that name already exists";
        }
        boolean speaksForItself = failure instanceof IOException
                || failure instanceof MarkingException
                || failure instanceof BadInputException;
        return speaksForItself && message != null ? message : failure.toString();
    }

    /** The first few names, for a sentence. */
    public static String some(Collection<String> names) {
        int shown = 5;
        String first = names.stream().limit(shown).map(name -> "`" + name + "`").collect(joining(", "));
        return names.size() > shown ? first + " and " + (names.size() - shown) + " more" : first;
    }
}
