/**
 * Assignment, pairing and partners against their peers, with their own inputs. Uses {@code
 * harness}, {@code report}, {@code graphs} and {@code suites.Bench}.
 */
@NullMarked
package org.coppice.bench.assignment;

import org.jspecify.annotations.NullMarked;
