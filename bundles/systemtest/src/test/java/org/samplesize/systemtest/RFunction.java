package org.samplesize.systemtest;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.samplesize.api.input.DataType;

/** One method as an R function with a help page, from what {@code help METHOD --format json} says of it. */
record RFunction(Json method) {
    /** How each generated file starts, after the sign of a comment and a space. */
    static final String GENERATED = "Generated from the methods' declarations by mvn verify -Ddocs.write. Do not edit.";

    /** R CMD check complains of a usage line that is longer than 90. */
    private static final int WIDTH = 88;

    private static final Pattern OPTION = Pattern.compile("--([a-z][a-z0-9-]*)");
    private static final Pattern NUMBER = Pattern.compile("-?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    /** A JSON value: a text, or else the fields of an object or the items of an array. A null is an empty text. */
    record Json(String text, Map<String, Json> fields, List<Json> items) {
        static Json read(JsonParser parser) throws IOException {
            Map<String, Json> fields = new LinkedHashMap<>();
            List<Json> items = new ArrayList<>();
            String text = parser.getValueAsString("");
            if (parser.hasToken(JsonToken.START_OBJECT)) {
                for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                    parser.nextToken();
                    fields.put(key, read(parser));
                }
            } else if (parser.hasToken(JsonToken.START_ARRAY)) {
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    items.add(read(parser));
                }
            }
            return new Json(text, fields, items);
        }

        String text(String key) {
            return fields.get(key).text;
        }

        List<Json> items(String key) {
            return fields.get(key).items;
        }
    }

    /** Reads the help of several methods, one JSON object after another. */
    static List<RFunction> readAll(String helps) throws IOException {
        List<RFunction> functions = new ArrayList<>();
        try (JsonParser parser = new JsonFactory().createParser(helps)) {
            while (parser.nextToken() != null) {
                functions.add(new RFunction(Json.read(parser)));
            }
        }
        return functions;
    }

    /** The R source of all the functions, and of the table that ss_methods() returns. */
    static String source(List<RFunction> functions) {
        StringBuilder source = new StringBuilder("# " + GENERATED + "\n");
        for (RFunction function : functions) {
            source.append("\n" + call(function.name() + " <- function", function.formals()) + " {\n  calculate_given("
                    + quoted(function.method.text("name")) + ", environment(), list(...))\n}\n");
        }
        return source
                + functions.stream()
                        .map(function -> Stream.concat(
                                        Stream.of(function.name()),
                                        Stream.of("name", "title", "family", "question")
                                                .map(function.method::text))
                                .map(RFunction::quoted)
                                .collect(Collectors.joining(", ", "  c(", ")")))
                        .collect(Collectors.joining(",\n", "\nbuilt_in_methods <- rbind(\n", "\n)\n"));
    }

    String name() {
        return "ss_" + inR(method.text("name"));
    }

    String helpPage() {
        String sources = method.items("citations").stream()
                .map(citation -> prose(citation.text()))
                .collect(Collectors.joining("\n\n"));
        return """
                %% %s
                \\name{%s}
                \\alias{%2$s}
                \\title{%s}
                \\description{
                %s

                %s
                }
                \\usage{
                %s
                }
                \\arguments{
                %s\\item{...}{Nothing. It makes R take each argument by its whole name.}
                \\item{what_if}{\\code{TRUE} to add what happens if each assumption is wrong.}
                }
                \\details{
                Give several values of a number to compare scenarios. \\code{\\link{calculate}} tells how vectors, lists,
                tables and data frames are read, and how to name the unknown.
                }
                \\value{A data frame with a row for each scenario. See \\link{ss_result} for how to print, plot and report it.}
                %s\\examples{
                \\dontshow{if (nzchar(Sys.which(Sys.getenv("SAMPLESIZE", "samplesize")))) withAutoprint(\\{}
                %s
                \\dontshow{\\})}
                }
                """.formatted(
                GENERATED,
                name(),
                prose(method.text("title")),
                prose(method.text("question")),
                prose(method.text("description")),
                escaped(call(name(), formals())),
                method.items("options").stream().map(RFunction::argument).collect(Collectors.joining()),
                sources.isEmpty() ? "" : "\\references{\n" + sources + "\n}\n",
                method.items("examples").stream().map(this::example).collect(Collectors.joining("\n\n")));
    }

    /**
     * The arguments with their defaults. All but a leading data file follow the dots, where R does not match a part of a name:
     * otherwise n = 100 would silently set normal_confounder_or.
     */
    private List<String> formals() {
        List<String> formals = new ArrayList<>();
        for (Json option : method.items("options")) {
            String standard = option.text("default");
            formals.add(inR(option.text("name")) + " = " + (standard.isEmpty() ? "NULL" : value(standard)));
        }
        formals.add(formals.get(0).startsWith("data =") ? 1 : 0, "...");
        formals.add("what_if = FALSE");
        return formals;
    }

    private static String argument(Json option) {
        List<String> choices = option.items("choices").stream().map(Json::text).toList();
        // In R, the parts of a value are the items of a vector.
        String accepts = prose(option.text("accepts").replaceAll(" separated by commas|, with double quotes.*", ""));
        for (String choice : choices) {
            accepts = accepts.replaceFirst("(?<=^| )" + Pattern.quote(choice) + "(?=$|[ ,])", "\\\\code{\"$0\"}");
        }
        if (option.text("accepts").equals(DataType.FILE.describe())) {
            accepts = "a data frame, or the name of " + accepts;
        } else if (choices.containsAll(List.of("on", "off"))) {
            accepts += ", or \\code{TRUE} or \\code{FALSE}";
        }
        String rules = option.items("rules").stream()
                .map(rule -> " " + prose(rule.text()))
                .collect(Collectors.joining());
        return "\\item{" + inR(option.text("name")) + "}{" + prose(option.text("help")) + " Give " + accepts + "."
                + rules + "}\n";
    }

    private String example(Json example) {
        List<String> arguments = example.fields().get("inputs").fields().entrySet().stream()
                .map(input ->
                        inR(input.getKey()) + " = " + value(input.getValue().text()))
                .toList();
        String description = OPTION.matcher(example.text("description")).replaceAll(option -> inR(option.group(1)));
        return escaped("# " + description + "\n" + call(name(), arguments));
    }

    /** An option's text as R code: a number, a text, or a vector of its parts. */
    private static String value(String text) {
        List<String> parts = List.of(text.split(",", -1));
        boolean areNumbers = parts.stream().allMatch(NUMBER.asMatchPredicate());
        String code =
                parts.stream().map(part -> areNumbers ? part : quoted(part)).collect(Collectors.joining(", "));
        return parts.size() == 1 ? code : "c(" + code + ")";
    }

    private static String call(String opening, List<String> arguments) {
        String oneLine = opening + "(" + String.join(", ", arguments) + ")";
        if (oneLine.length() <= WIDTH) {
            return oneLine;
        }
        List<String> lines = new ArrayList<>();
        for (String argument : arguments) {
            int last = lines.size() - 1;
            if (last >= 0 && lines.get(last).length() + argument.length() + 3 <= WIDTH) {
                lines.set(last, lines.get(last) + ", " + argument);
            } else {
                lines.add("  " + argument);
            }
        }
        return opening + "(\n" + String.join(",\n", lines) + "\n)";
    }

    private static String inR(String name) {
        return name.replace('-', '_');
    }

    /** A text as an R string in ASCII, which is all that a package's source may hold. */
    private static String quoted(String text) {
        return text.replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .chars()
                .mapToObj(letter -> letter < 128 ? Character.toString(letter) : "\\u%04x".formatted(letter))
                .collect(Collectors.joining("", "\"", "\""));
    }

    /** A text of the command line's help as Rd, with its options named as R's arguments. */
    private static String prose(String text) {
        return OPTION.matcher(escaped(text).replaceAll("[{}]", "\\\\$0"))
                .replaceAll(option -> "\\\\code{" + inR(option.group(1)) + "}");
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\\\%]", "\\\\$0");
    }
}
