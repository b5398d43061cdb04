package org.samplesize.core.scenario;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.Unknown;
import org.samplesize.api.result.Result;
import org.samplesize.core.run.DataFiles;
import org.samplesize.core.run.InstalledMethod;

/** Turns the options of an answered question into those of another question about the same study. */
record Rephrasing(InstalledMethod method, DataFiles files, Map<String, String> options, Result result) {

    /** The options that ask for this unknown, with any size that it needs taken from the result. */
    Map<String, String> asking(Unknown unknown) {
        Map<String, String> asked = new LinkedHashMap<>(options);
        asked.keySet().removeAll(unknown.leftOut());
        asked.putAll(unknown.settings());
        Set<String> added = new HashSet<>();
        Stream.concat(unknown.sizes().stream(), impliedSizes(unknown))
                .forEach(size -> result.value(size).ifPresent(value -> {
                    Map<String, String> tried = new LinkedHashMap<>(asked);
                    tried.put(size, value.exact());
                    Set<String> inapplicable = method.inapplicable(tried, files);
                    if (!inapplicable.contains(size) && Collections.disjoint(inapplicable, added)) {
                        asked.put(size, value.exact());
                        added.add(size);
                    }
                }));
        asked.keySet().removeAll(method.inapplicable(asked, files));
        return asked;
    }

    /** Options for the size that did not apply, such as the ratio beside two given sizes. The result has their values. */
    private Stream<String> impliedSizes(Unknown unknown) {
        Set<String> inapplicable = method.inapplicable(options, files);
        return method.declaration().signature().parameters().stream()
                .filter(parameter ->
                        unknown.sizes().isEmpty() && parameter.heading().equals(Heading.SIZE))
                .map(Parameter::name)
                .filter(name ->
                        inapplicable.contains(name) && !unknown.leftOut().contains(name));
    }
}
