package org.samplesize.core.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.samplesize.api.input.Choice;
import org.samplesize.api.input.ChoiceType;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.result.Prose;

/**
 * Rewords a text for readers who never see the command line. Each option becomes its label, and each choice its title.
 *
 * @param parameters finds the parameter that a name stands for
 */
public record OptionLabels(Function<String, Optional<Parameter<?>>> parameters) {
    private static final Pattern OPTION = Pattern.compile("--([a-z][a-z0-9-]*[a-z0-9])");

    public static String quoted(String text) {
        return "\u201C" + text + "\u201D";
    }

    /** The title of the parameter's choice that has this word. Any other text comes back as it is. */
    public static String title(Parameter<?> parameter, String word) {
        return choices(parameter).stream()
                .filter(choice -> choice.word().equalsIgnoreCase(word))
                .findFirst()
                .map(choice -> Prose.capitalised(choice.label()))
                .orElse(word);
    }

    /** The parameter's choices. There are none unless its type is a choice. */
    public static List<? extends Choice> choices(Parameter<?> parameter) {
        return parameter.type() instanceof ChoiceType<?> type ? type.choices() : List.of();
    }

    public String in(String text) {
        String reworded = text;
        for (String option : OPTION.matcher(text)
                .results()
                .map(found -> found.group(1))
                .distinct()
                .toList()) {
            Optional<Parameter<?>> parameter = parameters.apply(option);
            if (parameter.isPresent()) {
                reworded = withChoiceTitles(parameter.get(), reworded);
            }
        }
        return OPTION.matcher(reworded)
                .replaceAll(option -> Matcher.quoteReplacement(quoted(
                        parameters.apply(option.group(1)).map(Parameter::label).orElse(option.group(1)))));
    }

    /** Puts titles for the words of choices that follow their option, as in "--scale log" or "--criterion is alc or acc". */
    private static String withChoiceTitles(Parameter<?> parameter, String text) {
        if (choices(parameter).isEmpty()) {
            return text;
        }
        String word = choices(parameter).stream()
                .map(choice -> Pattern.quote(choice.word()))
                .collect(Collectors.joining("|", "(?:", ")(?![\\w-])"));
        Pattern setting =
                Pattern.compile(parameter.option() + "( is(?: not)?)? (" + word + "(?:(?:, | or )" + word + ")*)");
        String reworded = setting.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(parameter.option()
                        + Objects.requireNonNullElse(found.group(1), " set to") + " "
                        + Prose.either(Arrays.stream(found.group(2).split(", | or ", -1))
                                .map(each -> quoted(title(parameter, each)))
                                .toList())));
        String setTo = parameter.option() + " set to";
        return reworded.replace("Use " + setTo, "Set " + parameter.option() + " to")
                .replace("use " + setTo, "set " + parameter.option() + " to");
    }
}
