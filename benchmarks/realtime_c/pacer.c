/* pacer INTERFACE STREAMS FRAME_LENGTH ROUNDS_PER_SECOND START_NS
 * Sends the frames on its input as merging units would: one of each stream at every sampling instant.
 * START_NS, by the monotonic clock, is the first of those instants. */
#define _GNU_SOURCE
#include <linux/if_packet.h>
#include <net/if.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <time.h>

int main(int count, char **words) {
    int streams = atoi(words[2]), length = atoi(words[3]), rate = atoi(words[4]);
    long long start_ns = atoll(words[5]);
    struct sockaddr_ll address = {.sll_family = AF_PACKET, .sll_ifindex = if_nametoindex(words[1])};
    int wire = socket(AF_PACKET, SOCK_RAW, 0);
    setsockopt(wire, SOL_PACKET, PACKET_QDISC_BYPASS, &(int){1}, sizeof(int)); /* no copy for the plant's own port */
    if (bind(wire, (struct sockaddr *)&address, sizeof address)) {
        perror(words[1]);
        return 1;
    }

    char *frames = calloc(streams, length);
    struct iovec *pieces = calloc(streams, sizeof *pieces);
    struct mmsghdr *messages = calloc(streams, sizeof *messages);
    for (int stream = 0; stream < streams; stream++) {
        pieces[stream] = (struct iovec){frames + stream * length, length};
        messages[stream].msg_hdr = (struct msghdr){.msg_iov = &pieces[stream], .msg_iovlen = 1};
    }

    for (long long round = 0; fread(frames, length, streams, stdin) == (size_t)streams; round++) {
        long long due_ns = start_ns + round * 1000000000 / rate;
        clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &(struct timespec){due_ns / 1000000000, due_ns % 1000000000}, NULL);
        if (sendmmsg(wire, messages, streams, 0) != streams) {
            perror("sendmmsg");
            return 1;
        }
    }
    return 0;
}
