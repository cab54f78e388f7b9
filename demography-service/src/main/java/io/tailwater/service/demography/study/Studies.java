package io.tailwater.service.demography.study;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import io.tailwater.Wording;
import io.tailwater.contracts.Item;
import io.tailwater.contracts.Page;
import io.tailwater.contracts.StudySubmission;
import io.tailwater.contracts.StudyView;
import io.tailwater.contracts.SurveyView;
import io.tailwater.kit.bin.Shelf;
import io.tailwater.kit.store.Locks;
import io.tailwater.kit.web.Paging;
import io.tailwater.kit.web.ProblemException;
import io.tailwater.study.Study;
import io.tailwater.table.SourceFile;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stored studies and their versions, each seen only by its agency. */
@ApplicationScoped
class Studies implements PanacheRepositoryBase<StoredStudy, UUID> {
    private final Locks locks;

    Studies(Locks locks) {
        this.locks = locks;
    }

    /** The study, whether it is in the bin or not. */
    StoredStudy required(String agency, UUID id) {
        return find("agency = ?1 and id = ?2", agency, id)
                .firstResultOptional()
                .orElseThrow(() -> ProblemException.notFound("study", id));
    }

    Page<StudyView> page(String agency, Paging paging) {
        return paging.page(find("agency = ?1 and binId is null", Sort.by("name"), agency), StoredStudy::view);
    }

    void lockName(String agency, String name) {
        locks.take("study", agency, name);
    }

    /** The study as it is once its lock is held. */
    StoredStudy locked(String agency, UUID id) {
        StoredStudy stored = required(agency, id);
        String name = stored.name;
        lockName(agency, name);

        getEntityManager().refresh(stored);
        return name.equals(stored.name) ? stored : locked(agency, id);
    }

    SourceFile file(StoredStudy study, int version) {
        StudyVersion stored = getEntityManager()
                .createQuery(
                        "from StudyVersion where agency = ?1 and studyId = ?2 and version = ?3", StudyVersion.class)
                .setParameter(1, study.agency)
                .setParameter(2, study.id)
                .setParameter(3, version)
                .getSingleResult();
        return new SourceFile(stored.fileName, stored.content);
    }

    /**
     * The study that a submission of this name is the next version of; a blank one if there is none. It is a problem of
     * status 409 if that is not what the user agreed to replace.
     */
    StoredStudy replacedBy(String agency, String name, StudySubmission.@Nullable Basis basis) {
        Optional<StoredStudy> named = find("agency = ?1 and name = ?2 and binId is null", agency, name)
                .firstResultOptional();
        if (basis == null) {
            return named.orElseGet(() -> StoredStudy.blank(agency));
        }
        StoredStudy study = basis.study() == null
                ? StoredStudy.blank(agency)
                : locked(agency, basis.study()).inUse();
        if (named.filter(other -> !other.id.equals(study.id)).isPresent()) {
            throw Shelf.taken(Item.Kind.STUDY, name);
        }
        if (study.version != basis.version()) {
            throw new ProblemException(
                    409,
                    "Someone else has just saved " + Wording.quote(study.name) + ", so nothing was stored. Try again.");
        }
        return study;
    }

    /**
     * The survey for a file of a study that names none. It keeps the one that it has, whatever either is called by now. A
     * new one never takes that of another study, such as one that had its name and was renamed or removed.
     *
     * @param present the survey that the file's forerunner is in, unless that is in the bin
     * @param wasOwn whether the study's latest version named no survey for it either
     * @param taken the surveys of the study's other files
     */
    String ownSurvey(
            StoredStudy stored,
            String usual,
            Optional<SurveyView> present,
            Predicate<Study> wasOwn,
            Set<String> taken) {
        return present.map(SurveyView::name)
                .filter(own -> !taken.contains(own))
                .filter(own -> own.equals(usual)
                        || (wasOwn.test(Study.read(file(stored, stored.version))) && !anotherUses(stored, own)))
                .or(() -> Stream.iterate(1, n -> n + 1)
                        .map(n -> n == 1 ? usual : usual + " (" + n + ")")
                        .filter(free -> !taken.contains(free) && !anotherUses(stored, free))
                        .findFirst())
                .orElseThrow();
    }

    /** Whether a study other than this one takes its fish or a series from the survey of a name. */
    private boolean anotherUses(StoredStudy study, String survey) {
        return count(
                        "from StoredStudy t where t.agency = ?1 and t.id <> ?2 and exists (from Survey s where s.agency = ?1 and s.name = ?3"
                                + " and s.binId is null and (s.id = t.surveyId or locate(cast(s.id as String), t.seriesSurveys) > 0))",
                        study.agency,
                        study.id,
                        survey)
                > 0;
    }

    /** Stores the study's next version, or its first. The caller holds the lock on its name. */
    void addVersion(StoredStudy study, SourceFile file) {
        study.version++;
        study.updatedAt = Instant.now();
        persist(study);
        StudyVersion version = new StudyVersion();
        version.id = UUID.randomUUID();
        version.agency = study.agency;
        version.studyId = study.id;
        version.version = study.version;
        version.fileName = file.name();
        version.content = file.content();
        version.surveyId = study.surveyId;
        version.createdAt = study.updatedAt;
        getEntityManager().persist(version);
    }
}
