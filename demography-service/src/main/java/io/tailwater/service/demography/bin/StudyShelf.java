package io.tailwater.service.demography.bin;

import io.tailwater.contracts.BinView;
import io.tailwater.contracts.Item;
import io.tailwater.kit.access.Origin;
import io.tailwater.kit.store.Sql;
import io.tailwater.service.demography.study.StudyUpkeep;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/** Studies. One in the bin is not rerun, and catches up when it is restored. */
@Singleton
class StudyShelf extends NamedShelf {
    private static final List<String> PARTS =
            List.of("forecast", "fit", "study_attachment", "study_version", "pending_rerun");

    StudyShelf(Sql sql, Uses uses, StudyUpkeep upkeep) {
        super(sql, "study", uses, upkeep);
    }

    @Override
    public Item.Kind kind() {
        return Item.Kind.STUDY;
    }

    @Override
    void lockName(String agency, String name) {
        upkeep.lockName(agency, name);
    }

    @Override
    public void rename(Origin origin, Item item, String name) {
        if (setName(origin.agency(), item, name)) {
            upkeep.nameStudy(origin.agency(), UUID.fromString(item.key()), name);
        }
    }

    @Override
    public void restore(Origin origin, BinView entry) {
        super.restore(origin, entry);
        upkeep.catchUp(origin, UUID.fromString(entry.item().key()));
    }

    @Override
    public void purge(Origin origin, BinView entry) {
        UUID study = UUID.fromString(entry.item().key());
        lockName(origin.agency(), entry.name());
        sql.update(
                "delete from submission where agency = ?1 and fit_id in (select id from fit where study_id = ?2)",
                origin.agency(),
                study);
        PARTS.forEach(table ->
                sql.update("delete from " + table + " where agency = ?1 and study_id = ?2", origin.agency(), study));
        sql.update("delete from study where agency = ?1 and id = ?2", origin.agency(), study);
    }
}
