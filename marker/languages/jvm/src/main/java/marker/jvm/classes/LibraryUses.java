package marker.jvm.classes;

import java.util.regex.Pattern;
import marker.protocol.code.Use;

/** Parts of the libraries that rules are about, by their full names. */
public final class LibraryUses {
    private static final Pattern PARALLEL =
            Pattern.compile("scala\\.collection\\.parallel\\..*|scala\\..*\\.par|java\\.util\\..*\\.parallel(Stream)?");

    private static final Pattern REFLECTION = Pattern.compile(
            "(java\\.lang\\.(reflect|invoke|ClassLoader)|scala\\.reflect\\.(runtime|Selectable)|sun\\.misc|sun\\.reflect)(\\..*)?"
                    + "|java\\.lang\\.Class\\.(forName|newInstance|get(Declared)?(Method|Field|Constructor)s?)");

    private LibraryUses() {}

    public static boolean isParallel(Use use) {
        return PARALLEL.matcher(use.symbol()).matches();
    }

    public static boolean isReflection(Use use) {
        return use.written() && REFLECTION.matcher(use.symbol()).matches();
    }
}
