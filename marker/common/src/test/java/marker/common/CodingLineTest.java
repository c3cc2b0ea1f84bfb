package marker.common;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodingLineTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p.py   | '# coding: %s'                               | latin-1          | ISO-8859-1   | café
            p.py   | '# -*- coding: %s -*-'                       | iso-latin-1-unix | ISO-8859-1   | café
            p.py   | '#!/usr/bin/python3~# vim: fileencoding=%s'  | iso8859_15       | ISO-8859-15  | 5 €
            p.py   | '~# coding=%s'                               | cp1251           | windows-1251 | привет
            p.py   | '# coding: %s'                               | koi8_r           | KOI8-R       | привет
            p.py   | '# coding: %s'                               | mac_roman        | x-MacRoman   | café
            p.py   | '# coding: %s'                               | cp932            | windows-31j  | 日本語①
            p.py   | '# coding: %s'                               | gbk              | GBK          | 你好
            p.rb   | '# encoding: %s'                             | ISO-8859-2       | ISO-8859-2   | żółć
            p.c    | '/* -*- coding: %s -*- */'                   | cp1250           | windows-1250 | żółć
            P.java | '// coding: %s'                              | latin-1          | UTF-8        | café
            p.py   | '# coding: %s'                               | utf-8            | windows-1252 | café
            p.py   | '# coding: %s'                               | ascii            | UTF-8        | café
            p.py   | '# coding: %s'                               | latin-1          | UTF-16       | café
            """)
    void aFileIsReadAsItDeclaresAndThenDeclaresUtf8(
            String path, String line, String name, String charset, String word) {
        String form = line.replace("~", "\r\n") + "\r\nprint('" + word + "')\r\n";
        assertThat(CodingLine.decode(path, form.formatted(name).getBytes(Charset.forName(charset)))
                        .text())
                .isEqualTo(form.formatted("utf-8").replace("\r", ""));
    }

    @Test
    void pythonsLineCountsEvenIfItIsWrongButOnlyWherePythonReadsIt() {
        assertThat(CodingLine.decode("p.py", "# coding: latin-1\né".getBytes(UTF_8))
                        .text())
                .endsWith("\nÃ©");
        assertThat(CodingLine.decode("p.py", "x = 1\n# coding: latin-1\né".getBytes(UTF_8))
                        .text())
                .endsWith("\né");
        assertThat(CodingLine.decode("p.py", "#\n#\n# coding: koi8-r\né".getBytes(ISO_8859_1))
                        .text())
                .isEqualTo("#\n#\n# coding: koi8-r\né");
    }

    @Test
    void anUnknownEncodingIsReportedIfItCouldMatter() {
        assertThat(CodingLine.unknownIn("p.py", "# coding: kz1048\né")).contains("kz1048");
        assertThat(CodingLine.unknownIn("p.py", "# coding: kz1048\ne")).isEmpty();
        assertThat(CodingLine.unknownIn("p.py", "# coding: utf-8\né")).isEmpty();
    }
}
