package io.tailwater.contracts;

/** Asks whether a study could be submitted once this discharge is uploaded, with nothing stored. */
public record StudyTrial(StudySubmission submission, DischargeUpload discharge) {}
