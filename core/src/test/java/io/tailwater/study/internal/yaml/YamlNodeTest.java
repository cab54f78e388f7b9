package io.tailwater.study.internal.yaml;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailwater.InputException;
import java.io.StringReader;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

class YamlNodeTest {
    private final YamlNode study = YamlNode.root("s.yaml", new Yaml().compose(new StringReader("a: 1\nb: 2")));

    @Test
    void aFaultIsBlamedOnAKeyUnlessItHasAPlaceInTheSameFile() {
        assertBlamed(study.get("b").error("too low."), "s.yaml, line 2, b: too low.");
        assertBlamed(new InputException("too low."), "s.yaml, line 1, a: too low.");
        assertBlamed(
                InputException.within("fish.csv", "row 4", "too low."), "s.yaml, line 1, a: fish.csv, row 4: too low.");
    }

    private void assertBlamed(InputException fault, String message) {
        assertThatThrownBy(() -> study.get("a").blame(() -> {
                    throw fault;
                }))
                .hasMessage(message);
    }
}
