package org.queuesplit.internal.input.label;

/** How sure it is that a label means its field, the surest first. Of several labels for one field, the surest counts. */
public enum Certainty {
    /** The field's own label, or a symbol or term for it. */
    EXACT,
    /** A vague word that its unit settles, such as "Jobs per hour". */
    SETTLED,
    /** A trade's or another language's word for it, or a phrase whose form and words both say so. */
    LIKELY,
    /** A word that often means it, such as "Speed". */
    VAGUE,
    /** A phrase whose form alone says so. */
    GUESSED
}
