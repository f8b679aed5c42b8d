package org.fdt.spi;

import java.io.Serializable;

/**
 * A group of up to about a million instances that one executor can list.
 *
 * @param key identifies the block within its experiment, for good
 * @param detail whatever else opening it needs; when this changes, the block is counted again
 */
public record Block(String key, String detail) implements Serializable {}
