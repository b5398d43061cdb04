package org.samplesize.core.console;

import java.util.List;
import java.util.function.ToIntFunction;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.samplesize.core.command.CommandLine;
import org.samplesize.core.command.Console;
import org.samplesize.core.host.Plugins;

/** The entry point through which the launcher runs one command. The words do not pass through Gogo's parser. */
@Component(property = "samplesize.entry=command")
public final class OneShot implements ToIntFunction<String[]> {
    private final CommandLine commandLine;
    private final Plugins plugins;

    @Activate
    public OneShot(@Reference CommandLine commandLine, @Reference Plugins plugins) {
        this.plugins = plugins;
        this.commandLine = commandLine;
    }

    @Override
    public int applyAsInt(String[] words) {
        Console plain = Console.ofProcess();
        Console console = ProgressLine.addTo(plain, plain.err());
        if (!words[0].equals("plugins")) {
            console.warnOf(plugins.load());
        }
        return plain.checkWritten(commandLine.run(List.of(words), console)).code();
    }
}
