package lamella.studies.study;

import lamella.engine.model.Design;

/** A design kept under a name, to compare with the live one. */
public record Pin(String name, Design design) {}
