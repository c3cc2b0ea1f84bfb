# Runs as the root of new namespaces: builds a new file system, enters it, and gives up all privilege.
# Arguments: mount point, options for /tmp, triples of (kind of mount, source, target), --, the command.
set -eu
PATH=/usr/sbin:/usr/bin:/sbin:/bin
root=$1
mount -n -t tmpfs -o size=1m,mode=755 sandbox "$root"
cd "$root"
mkdir tmp proc old dev etc opt opt/tools
mount -n -t tmpfs -o "$2,mode=1777,nosuid,nodev" scratch tmp
mount -n -t proc -o nosuid,nodev,noexec proc proc
shift 2
while [ "$1" != -- ]; do
  [ -d ".${3%/*}" ] || mkdir -p ".${3%/*}"
  case $1 in
    LINK) ln -s "$2" ".$3" ;;
    HIDDEN) mount -n -t tmpfs -o ro,size=4k hidden ".$3" ;;
    *)
      if [ -d "$2" ]; then mkdir -p ".$3"; else : >".$3"; fi
      mount -n --rbind "$2" ".$3"
      if [ "$1" = READABLE ]; then mount -n -o remount,bind,ro "$root$3"; fi
      ;;
  esac
  shift 3
done
shift
# One more user namespace is needed below; with another, a program could mount memory without limit.
echo 1 >proc/sys/user/max_user_namespaces
mount -n -o remount,bind,ro "$root"
pivot_root . old
/opt/tools/umount -n -l /old
cd /tmp
exec /opt/tools/setsid /opt/tools/unshare --user --map-user=65534 --map-group=65534 /opt/tools/setpriv --no-new-privs "$@"
