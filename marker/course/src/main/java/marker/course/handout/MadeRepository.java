package marker.course.handout;

import java.nio.file.Path;
import marker.course.action.Kind;
import marker.course.git.RemoteAddress;

/**
 * A repository that the marker made.
 *
 * @param owner whom it was made for: {@code student ID} or {@code group NAME}
 * @param firstAddress the one that the ledger knows it by
 * @param address where it was last found
 * @param version of the kit that it has been sent; 0 while it is empty
 * @param webhook a digest of the address and secret that its webhook was given; empty if it has none
 * @param forgotten whether staff have asked for another in its place
 */
public record MadeRepository(
        String owner,
        String site,
        long id,
        String firstAddress,
        String address,
        int version,
        String webhook,
        boolean forgotten) {

    public static final Kind<MadeRepository> KIND = new Kind<>("repository", MadeRepository.class);

    /** Its {@link RemoteAddress#key}. */
    public String key() {
        return RemoteAddress.parse(firstAddress, Path.of("")).key();
    }

    public MadeRepository at(String newAddress) {
        return new MadeRepository(owner, site, id, firstAddress, newAddress, version, webhook, forgotten);
    }

    public MadeRepository with(int newVersion, String newWebhook) {
        return new MadeRepository(owner, site, id, firstAddress, address, newVersion, newWebhook, forgotten);
    }

    public MadeRepository forget() {
        return new MadeRepository(owner, site, id, firstAddress, address, version, webhook, true);
    }

    @Override
    public String toString() {
        return "Repository " + address + " of " + owner;
    }
}
