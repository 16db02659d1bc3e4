/**
 * Matching in general graphs, and assignment. The package has four parts.
 *
 * <ul>
 *   <li><b>As many pairs as possible:</b> {@link org.coppice.matching.Matching}, with {@code
 *       MatchingAlgorithm} and {@code MatchingCertificate}.
 *   <li><b>All maximum matchings at once:</b> {@link org.coppice.matching.GallaiEdmonds} and {@link
 *       org.coppice.matching.AllowedEdges}.
 *   <li><b>With weights:</b> {@link org.coppice.matching.WeightedMatching}, with {@code
 *       MatchingOutcome}, {@code NoMatching}, {@code MatchingDual} and {@code
 *       WeightedMatchingCertificate}.
 *   <li><b>A table, a formula, or several partners each:</b> {@link
 *       org.coppice.matching.Assignment}, {@link org.coppice.matching.Pairing} and {@link
 *       org.coppice.matching.Partners}. They take {@code PairWeights}, {@code MatchingSize} and
 *       {@code PartnerRanges}, return a {@code PartnersOutcome} that may be {@code NoPartners}, and
 *       are checked by {@code PartnersCertificate}.
 * </ul>
 *
 * <p>A computation on an interrupted thread throws {@link
 * java.util.concurrent.CancellationException} and leaves the interrupt status set.
 */
@NullMarked
package org.coppice.matching;

import org.jspecify.annotations.NullMarked;
