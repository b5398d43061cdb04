package org.samplesize.core.shell;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ShellWordsTest {
    @Test
    void quotesWhatGogoWouldMisread() {
        assertThat(ShellWords.protect("m --level 95% --data C:\\a.csv --label p>0.05 --length=3"))
                .isEqualTo("m --level '95%' --data 'C:\\a.csv' --label 'p>0.05' '--length=3'");
        assertThat(ShellWords.protect("m --data \"C:\\my files\\a.csv\"")).isEqualTo("m --data 'C:\\my files\\a.csv'");
    }

    @Test
    void leavesGogoItsPipesAndRedirections() {
        assertThat(ShellWords.protect("m --level 95%; m --length $l | grep cases > out.txt 2>&1"))
                .isEqualTo("m --level '95%'; m --length $l | grep cases > out.txt 2>&1");
    }
}
