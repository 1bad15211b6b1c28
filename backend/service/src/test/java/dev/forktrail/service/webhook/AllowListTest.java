package dev.forktrail.service.webhook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The resolver is a stand-in, so nothing is looked up or called. */
class AllowListTest {
  @ParameterizedTest
  @CsvSource({
    "wms.example, https://WMS.example/in, 203.0.113.7",
    "*.example, https://a.wms.example:8443/in?x=1, 2001:db8::7",
    "wms.example 127.0.0.0/8, http://wms.example/, 127.0.0.9",
    "127.0.0.1, http://127.0.0.1:9/, 127.0.0.1",
    "::1, http://[::1]/, ::1"
  })
  void aListedTargetIsCalledAtItsCheckedAddress(String entries, String url, String address) {
    assertThat(check(entries, url, address).addresses()).containsExactly(address(address));
  }

  @ParameterizedTest
  @CsvSource({
    "wms.example, http://other.example/, 203.0.113.7, does not hold other.example",
    "*.wms.example, http://notwms.example/, 203.0.113.7, does not hold",
    "127.0.0.0/31, http://127.0.0.2/, 127.0.0.2, does not hold",
    "127.0.0.0/8, http://wms.example/, 127.0.0.1, does not hold",
    "wms.example, http://wms.example/, 127.0.0.1, leads to 127.0.0.1",
    "wms.example, http://wms.example/, ::1, neither public",
    "wms.example, http://wms.example/, ::ffff:127.0.0.1, neither public",
    "wms.example, http://wms.example/, 2002:7f00:1::, neither public",
    "wms.example, ftp://wms.example/, 203.0.113.7, Expected a URL",
    "wms.example, wms.example/in, 203.0.113.7, Expected a URL",
    "wms.example, http://wms.example:70000/, 203.0.113.7, Expected a URL",
    "wms.example, http://me:pw@wms.example/, 203.0.113.7, user name",
    "wms.example, http://wms.example/a b, 203.0.113.7, not a URL"
  })
  void anythingElseIsRefusedWithItsCause(String entries, String url, String address, String cause) {
    assertThatThrownBy(() -> check(entries, url, address)).hasMessageContaining(cause);
  }

  @Test
  void ofSeveralAddressesOnlyTheAllowedOnesAreCalled() {
    assertThat(check("wms.example ::1", "http://wms.example", "127.0.0.1", "::1").addresses())
        .containsExactly(address("::1"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "*", "https://wms.example", "wms.example:80", "127.0.0.0/33", "127.1"})
  void anEntryThatCouldNeverMatchIsRefused(String entry) {
    assertThatThrownBy(() -> AllowList.entry(entry)).hasMessageContaining("Expected a host name");
  }

  private static AllowList.Target check(String entries, String url, String... addresses) {
    return new AllowList(Stream.of(entries.split(" ")).map(AllowList::entry).toList())
        .check(
            url,
            host -> Stream.of(addresses).map(AllowListTest::address).toArray(InetAddress[]::new));
  }

  private static InetAddress address(String literal) {
    return NetUtil.createInetAddressFromIpAddressString(literal);
  }
}
