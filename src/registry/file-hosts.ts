/** Services that keep anyone's files, with their subdomains. Apps often keep their manifest on one. */
const FILE_HOSTS = `
  githubusercontent.com github.com github.io gitlab.com gitlab.io bitbucket.org jsdelivr.net unpkg.com
  amazonaws.com cloudfront.net storage.googleapis.com firebasestorage.googleapis.com googleusercontent.com
  blob.core.windows.net r2.dev digitaloceanspaces.com storage.yandexcloud.net backblazeb2.com b-cdn.net supabase.co
  vercel-storage.com cloudinary.com dropboxusercontent.com pastebin.com jsonbin.io npoint.io
  ipfs.io dweb.link w3s.link nftstorage.link pinata.cloud mypinata.cloud arweave.net
`
  .trim()
  .split(/\s+/);

export function isWithin(hostname: string, domain: string): boolean {
  return hostname === domain || hostname.endsWith(`.${domain}`);
}

export function fileHostOf(hostname: string): string | undefined {
  return FILE_HOSTS.find((domain) => isWithin(hostname, domain));
}
