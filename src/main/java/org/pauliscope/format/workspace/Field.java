package org.pauliscope.format.workspace;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A place in a workspace's JSON. Asking it for what it does not hold throws IllegalArgumentException, naming it. */
record Field(JsonNode node, String path) {
    Field get(String name) {
        return new Field(node.path(name), path.isEmpty() ? name : path + "." + name);
    }

    boolean isPresent() {
        return !node.isMissingNode() && !node.isNull();
    }

    List<Field> items() {
        require(node.isArray(), "a list");
        List<Field> items = new ArrayList<>();
        for (JsonNode item : node) {
            items.add(new Field(item, path + "[" + items.size() + "]"));
        }
        return items;
    }

    Field item(int index) {
        return new Field(node.path(index), path + "[" + index + "]");
    }

    String text() {
        require(node.isTextual(), "text");
        return node.textValue();
    }

    boolean flag() {
        require(node.isBoolean(), "true or false");
        return node.booleanValue();
    }

    int integer() {
        require(node.isInt(), "a whole number");
        return node.intValue();
    }

    long count() {
        require(
                node.isIntegralNumber() && node.canConvertToLong() && node.longValue() >= 0,
                "a whole number from 0 up");
        return node.longValue();
    }

    double number() {
        require(node.isNumber() && Double.isFinite(node.doubleValue()), "a number");
        return node.doubleValue();
    }

    double number(double least, double most) {
        require(number() >= least && number() <= most, "between " + least + " and " + most);
        return number();
    }

    <E extends Enum<E>> E choice(Class<E> type) {
        for (E constant : type.getEnumConstants()) {
            if (nameOf(constant).equalsIgnoreCase(text())) {
                return constant;
            }
        }
        throw new IllegalArgumentException(path + " has the unknown value '" + text() + "'");
    }

    static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    void require(boolean holds, String expected) {
        if (!holds) {
            throw new IllegalArgumentException(path + (isPresent() ? " should be " + expected : " is missing"));
        }
    }
}
